using System.Diagnostics;
using System.Globalization;
using TagGen.Fuzz;

// Fuzzing takes a second process, which loads instrumented copies of the assemblies.
switch (args)
{
    case ["fuzz", _, _]:
        return RunInstrumented();
    case ["instrumented", string target, string seconds]:
        return CoverageLoop.Run(target, TimeSpan.FromSeconds(int.Parse(seconds, CultureInfo.InvariantCulture)));
    case ["limits"]:
        return HostileInputs.Run();
    default:
        Console.WriteLine("""
            fuzz TARGET SECONDS   mutates the corpus, guided by coverage; TARGET is a format, such as json, or tags
            limits                feeds each format inputs that would exhaust time, memory or the stack
            """);
        return 2;
}

int RunInstrumented()
{
    using var copy = new TemporaryFolder();
    foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
    {
        string name = Path.GetFileName(file);
        File.Copy(file, copy[name]);
        if (name is "TagGen.dll" or "TagGen.Yaml.dll" or "TagGen.Toml.dll" or "TagGen.Cbor.dll")
            SharpFuzz.Fuzzer.Instrument(copy[name], _ => true, SharpFuzz.Options.Value);
    }

    using Process fuzzer = Process.Start("dotnet", [copy["TagGen.Fuzz.dll"], "instrumented", args[1], args[2]]);
    fuzzer.WaitForExit();
    return fuzzer.ExitCode;
}
