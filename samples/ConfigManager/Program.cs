using System.CommandLine;
using ConfigManager;
using TagGen;

Argument<string> file = new("file"), other = new("other"), target = new("target");
Argument<string[]> files = new("files") { Arity = ArgumentArity.OneOrMore };
Argument<string[]> changes = new("settings") { Description = "As in server.port=9000", Arity = ArgumentArity.OneOrMore };
Option<string[]> settings = new("--set") { Description = "Overrides a setting, as in server.port=9000" };
Option<string> output = new("--output", "-o") { Description = "The file to write, in the format of its extension" };
Option<bool> strict = new("--strict") { Description = "Refuses unknown keys" };
Option<string> keyFile =
    new("--key-file") { Description = $"A file with the key; by default, the variable {Tool.KeyVariable}", Recursive = true };

var root = new RootCommand($"Manages an application's settings. Variables under {Tool.Prefix}_ override the files.") { keyFile };
Add(new("load", "Prints a summary") { files, settings }, (tool, given) =>
    tool.Load(given.GetRequiredValue(files), given.GetValue(settings)));
Add(new("validate", "Checks keys and rules") { files, strict }, (tool, given) =>
    tool.Validate(given.GetRequiredValue(files), given.GetValue(strict)));
Add(new("convert", "Writes a file in another format") { file, target }, (_, given) =>
    ConfigFile.Convert<AppConfig>(given.GetRequiredValue(file), given.GetRequiredValue(target)));
Add(new("set", "Changes settings in a file, and keeps the rest of it") { file, changes }, (tool, given) =>
    tool.Set(given.GetRequiredValue(file), given.GetRequiredValue(changes)));
Add(new("save", "Writes a file anew, with all defaults and without its comments") { file, settings }, (tool, given) =>
    tool.Save(given.GetRequiredValue(file), given.GetValue(settings)));
Add(new("merge", "Layers files, of which the later win") { files, output }, (tool, given) =>
    tool.Merge(given.GetRequiredValue(files), given.GetValue(output)));
Add(new("diff", "Prints the differences") { file, other }, (tool, given) =>
    tool.Diff(given.GetRequiredValue(file), given.GetRequiredValue(other)));
Add(new("watch", "Prints each change until it is stopped") { files }, (tool, given) => tool.Watch(given.GetRequiredValue(files)));
Add(new("encrypt", "Encrypts a file's secrets in place") { file }, (tool, given) =>
    tool.Recrypt(given.GetRequiredValue(file), encrypts: true));
Add(new("decrypt", "Decrypts a file's secrets in place") { file }, (tool, given) =>
    tool.Recrypt(given.GetRequiredValue(file), encrypts: false));
Add(new("keygen", "Prints a new key"), (_, _) => Console.WriteLine(ConfigKey.Generate().ToBase64()));
Add(new("env", "Prints the table of variables"), (_, _) => Console.Write(AppConfig.EnvUsage(Tool.Prefix)));
return root.Parse(args).Invoke();

void Add(Command command, Action<Tool, ParseResult> run)
{
    root.Add(command);
    command.SetAction(given =>
    {
        try
        {
            run(new Tool(given.GetValue(keyFile)), given);
            return 0;
        }
        catch (Exception failure) when (failure is TagException or IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
    });
}
