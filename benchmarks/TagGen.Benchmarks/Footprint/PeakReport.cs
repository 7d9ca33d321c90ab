using System.Diagnostics;
using TagGen.Benchmarks.Csv;

namespace TagGen.Benchmarks;

/// <summary>
/// Reads a list of 20 MB in each format, and prints by how much the process's peak working set grows, as a multiple of the file.
/// The file and the decoded objects are part of that. Each format gets a process of its own.
/// </summary>
public sealed class PeakReport : IReport
{
    private const string FileVariable = "TAGGEN_PEAK_FILE";
    private const int Size = 20_000_000;

    private static readonly Dictionary<string, Job> Jobs = new()
    {
        [".json"] = Services(JsonCodec.Default),
        [".xml"] = Services(XmlCodec.Default),
        [".yaml"] = Services(YamlCodec.Default),
        [".toml"] = Services(TomlCodec.Default),
        [".env"] = Services(EnvCodec.Default),
        [".csv"] = Rows(CsvCodec.Default, _ => Sale.Any(Random.Shared)),
        [".msgpack"] = Rows(MsgPackCodec.Default, _ => Order.Example),
        [".protobuf"] = Rows(ProtobufCodec.Default, _ => Order.Example),
        [".gob"] = Rows(GobCodec.Default, _ => Order.Example),
        [".binary"] = Rows(BinaryCodec.Default, _ => Order.Example),
    };

    public void Print()
    {
        if (Environment.GetEnvironmentVariable(FileVariable) is { } given)
        {
            Measure(given);
            return;
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        foreach ((string extension, Job job) in Jobs)
        {
            string path = Path.Combine(folder.FullName, "list" + extension);
            int itemSize = job.Write(5000).Length / 5000;
            File.WriteAllBytes(path, job.Write(Size / itemSize));
            var start = new ProcessStartInfo("dotnet", [typeof(PeakReport).Assembly.Location, "report", "peak"]);
            start.Environment[FileVariable] = path;
            using Process child = Process.Start(start)!;
            child.WaitForExit();
        }

        folder.Delete(recursive: true);
    }

    private static Job Services(Codec codec) =>
        new(count => codec.Encode(Deployment.Create(count)), input => codec.Decode<Deployment>(input));

    private static Job Rows<T>(Codec codec, Func<int, T> create)
        where T : ITagged<T> =>
        new(count => codec.EncodeList(Enumerable.Range(0, count).Select(create)), input => codec.DecodeList<T>(input));

    private static void Measure(string path)
    {
        Job job = Jobs[Path.GetExtension(path)];
        Suites.Sink = job.Read(job.Write(2));
        long before = Environment.WorkingSet;
        byte[] input = File.ReadAllBytes(path);
        Suites.Sink = job.Read(input);
        using Process process = Process.GetCurrentProcess();
        double ratio = (process.PeakWorkingSet64 - before) / (double)input.Length;
        Console.WriteLine(FormattableString.Invariant($"{Path.GetFileName(path)}: {ratio:F1} times {input.Length:N0} bytes"));
    }

    /// <summary>Writes a list of so many items, and reads one.</summary>
    private sealed record Job(Func<int, byte[]> Write, Func<byte[], object> Read);
}
