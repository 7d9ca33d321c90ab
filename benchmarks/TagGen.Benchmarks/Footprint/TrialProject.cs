using System.Diagnostics;

namespace TagGen.Benchmarks;

/// <summary>
/// A throwaway program with some types of ten members, which it writes and reads with TagGen or with the peer's generator.
/// </summary>
internal sealed class TrialProject : IDisposable
{
    private static readonly string[] MemberTypes =
        ["int", "long", "string?", "bool", "double", "decimal", "Guid", "DateTimeOffset", "List<int>?", "string?"];

    private static readonly string[] MemberTags =
    [
        """ Json = "id,string", Db = "id,key" """,
        """ "count", Validate = "gte=0" """,
        """ "email,omitempty", Validate = "omitempty,email,max=80" """,
        """ "active" """,
        """ Json = "ratio", Xml = "ratio,attr" """,
        """ "price", Validate = "gt=0" """,
        """ "key,required" """,
        """ "created" """,
        """ "sizes,omitempty" """,
        """ "-" """,
    ];

    private readonly string folder = Directory.CreateTempSubdirectory("taggen-trial-").FullName;

    public TrialProject(bool isOurs, int types)
    {
        IEnumerable<int> all = Enumerable.Range(0, types);
        string tools = Path.Combine(Suites.RepositoryRoot, "analyzers/TagGen.Analyzers/bin/Release/netstandard2.0");
        Write("Trial.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable>
                <ImplicitUsings>enable</ImplicitUsings><InvariantGlobalization>true</InvariantGlobalization>
              </PropertyGroup>
              <ItemGroup Condition="{isOurs}">
                <Reference Include="{typeof(Codec).Assembly.Location}" /><Analyzer Include="{tools}/TagGen.*.dll" />
              </ItemGroup>
            </Project>
            """);
        foreach (int type in all)
            Write($"T{type}.cs", Source(isOurs, type));

        string trips = string.Concat(all.Select(type => isOurs
            ? $"GC.KeepAlive(T{type}.FromJson(new T{type} {{ M2 = \"a\", M8 = [1] }}.ToJson()));\n"
            : $"GC.KeepAlive(JsonSerializer.Deserialize(JsonSerializer.Serialize(new T{type} {{ M2 = \"a\", M8 = [1] }}, "
                + $"Peer.Default.T{type}), Peer.Default.T{type}));\n"));
        string context = string.Concat(all.Select(type => $"[System.Text.Json.Serialization.JsonSerializable(typeof(T{type}))]"))
            + "partial class Peer : System.Text.Json.Serialization.JsonSerializerContext;";
        Write("Program.cs", $$"""
            using {{(isOurs ? "TagGen" : "System.Text.Json")}};
            long start = System.Diagnostics.Stopwatch.GetTimestamp();
            Work();
            Console.Write((long)System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMicroseconds);
            static void Work() { {{trips}} }
            {{(isOurs ? "" : context)}}
            """);
        Run("dotnet", "restore");
    }

    public static string Source(bool isOurs, int type)
    {
        string members = string.Concat(MemberTypes.Select((member, i) => $"public {member} M{i} {{ get; set; }} "));
        return $"{(isOurs ? "[TagGen.Tagged] " : "")}public sealed partial class T{type} {{ {members}}}";
    }

    /// <summary>Such a type with names, options and rules, which also holds the next of its group of ten, and is read.</summary>
    public static string SourceWithTags(int type)
    {
        IEnumerable<string> members =
            MemberTypes.Select((member, i) => $"[Tag({MemberTags[i]})] public {member} M{i} {{ get; set; }}");
        int next = (type / 10 * 10) + ((type + 1) % 10);
        return $$"""
            [Tagged] public partial class T{{type}}
            {
                {{string.Join(' ', members)}}
                public T{{next}}? Next { get; set; }
                public static T{{type}} Load(string json) => T{{type}}.FromJson(json);
            }
            """;
    }

    public double BuildSeconds()
    {
        long start = Stopwatch.GetTimestamp();
        Run("dotnet", "build", "-c", "Release", "--no-restore", "--no-incremental");
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public long PublishedBytes()
    {
        Run("dotnet", "publish", "-p:PublishAot=true", "-o", "native");
        return new FileInfo(Path.Combine(folder, "native/Trial")).Length;
    }

    /// <summary>The first encode and decode in a new process.</summary>
    public double ColdMilliseconds(bool isNative) =>
        long.Parse(
            isNative ? Run(Path.Combine(folder, "native/Trial")) : Run("dotnet", "bin/Release/net10.0/Trial.dll"), null) / 1000.0;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);

    private string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException(output);
    }
}
