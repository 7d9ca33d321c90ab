using System.Diagnostics;

namespace TagGen.Benchmarks;

/// <summary>
/// Reads a list of 20 MB in each format of settings, and prints by how much the process's peak working set grows, as a multiple
/// of the file. The file and the decoded objects are part of that. Each format gets a process of its own.
/// </summary>
public sealed class PeakReport : IReport
{
    private const string FileVariable = "TAGGEN_PEAK_FILE";
    private const int Size = 20_000_000;

    private static readonly Dictionary<string, Codec> Codecs = new()
    {
        [".json"] = JsonCodec.Default,
        [".yaml"] = YamlCodec.Default,
        [".toml"] = TomlCodec.Default,
        [".env"] = EnvCodec.Default,
    };

    public void Print()
    {
        if (Environment.GetEnvironmentVariable(FileVariable) is { } given)
        {
            Measure(given);
            return;
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        foreach ((string extension, Codec codec) in Codecs)
        {
            string path = Path.Combine(folder.FullName, "list" + extension);
            int itemSize = codec.Encode(Deployment.Create(5000)).Length / 5000;
            File.WriteAllBytes(path, codec.Encode(Deployment.Create(Size / itemSize)));
            var start = new ProcessStartInfo("dotnet", [typeof(PeakReport).Assembly.Location, "report", "peak"]);
            start.Environment[FileVariable] = path;
            using Process child = Process.Start(start)!;
            child.WaitForExit();
        }

        folder.Delete(recursive: true);
    }

    private static void Measure(string path)
    {
        Codec codec = Codecs[Path.GetExtension(path)];
        Suites.Sink = codec.Decode<Deployment>(codec.Encode(Deployment.Create(2)));
        long before = Environment.WorkingSet;
        byte[] input = File.ReadAllBytes(path);
        Suites.Sink = codec.Decode<Deployment>(input);
        using Process process = Process.GetCurrentProcess();
        double ratio = (process.PeakWorkingSet64 - before) / (double)input.Length;
        Console.WriteLine(FormattableString.Invariant($"{Path.GetFileName(path)}: {ratio:F1} times {input.Length:N0} bytes"));
    }
}
