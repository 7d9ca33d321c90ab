using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace TagGen.Tests.Packages;

[Collection(nameof(Checkout))]
public sealed class FirstHourTests(ReadmeSteps readme) : IClassFixture<ReadmeSteps>
{
    private static readonly Dictionary<string, string> CallOfPackage = new()
    {
        ["TagGen"] = "user.ToXml()",
        ["TagGen.AspNetCore"] = "TagResults.Ok(user)",
        ["TagGen.Cbor"] = "CborCodec.Default.Encode(user)",
        ["TagGen.Configuration"] = "new ConfigLoader<User>().Defaults(user with { Email = null }).Load()",
        ["TagGen.Toml"] = "TomlCodec.Default.Encode(user)",
        ["TagGen.Yaml"] = "YamlCodec.Default.Encode(user)",
    };

    [SlowFact]
    public async Task The_readme_installs_each_package_and_a_later_restore_finds_it()
    {
        string example = await readme.BlockAsync("README.md", "csharp");
        string printed =
            string.Concat(Regex.Matches(example, @"WriteLine\(.*\); +// (.*\n)").Select(line => line.Groups[1].Value));
        foreach ((string package, string call) in CallOfPackage)
        {
            string project = await readme.InstallAsync(package);
            File.WriteAllText(Path.Combine(project, "Program.cs"), example.Replace("\n[Tagged", $"_ = {call};\n[Tagged"));
            ReadmeSteps.Forget(project);

            Assert.Equal(printed, await ReadmeSteps.DotnetAsync(project, "run"));
        }
    }

    [SlowFact]
    public async Task A_new_web_project_with_only_our_package_publishes_with_Native_AOT()
    {
        string project = await readme.InstallAsync("TagGen.AspNetCore", template: "web");
        string source = await readme.ReadAsync("tests/TagGen.Package.Tests/Programs/WebService.cs");
        File.WriteAllText(Path.Combine(project, "Program.cs"), source);
        Assert.DoesNotContain("warning", await ReadmeSteps.DotnetAsync(project, "publish", "-p:PublishAot=true", "-o", "native"));

        string program = Path.Combine(project, "native", Path.GetFileName(project));
        Assert.False(File.Exists($"{program}.dll"));
        using Process service = Processes.Start(project, program, "--urls", "http://127.0.0.1:0");
        try
        {
            using var client = new HttpClient { BaseAddress = await NativeAotTests.AddressAsync(service) };
            await CheckServiceAsync(client);
        }
        finally
        {
            service.Kill();
            await service.WaitForExitAsync();
        }
    }

    private static async Task CheckServiceAsync(HttpClient client)
    {
        const string User = """{"email_address":"a@example.com"}""";
        const string Cat = """{"type":"cat","Lives":9}""";
        (string Path, string? Body, string Expected)[] exchanges =
        [
            ("users", User, $"201 {User}"),
            ("users", "{}", "400 .*email_address must be a valid email address"),
            ("many", $"[{User}]", $@"200 \[{User}]"),
            ("pets", Cat, $"200 {Cat}"),
            ("subclass", null, $"200 {User}"),
            ("search?page_size=5&IsAdmin=true", null, "200 5 False"),
            ("search?page_size=500", null, "400 .*page_size must be at most 100"),
            ("untagged", null, """200 {"someNumber":1}"""),
            ("openapi/v1.json", null, "(?s)200 .*page_size.*email_address"),
        ];
        List<string> wrong = [];
        foreach ((string path, string? body, string expected) in exchanges)
        {
            using HttpResponseMessage response = body is null
                ? await client.GetAsync(path)
                : await client.PostAsync(path, new StringContent(body, Encoding.UTF8, "application/json"));
            string answer = $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}";
            if (!Regex.IsMatch(answer, $"^{expected}"))
                wrong.Add($"{path}: {answer}");
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }
}
