using System.Diagnostics;

namespace TagGen.Benchmarks;

/// <summary>
/// Reads a gigabyte as JSON Lines, as one array and as CSV, and prints the most memory that the process has held.
/// </summary>
public sealed class StreamReport : IReport
{
    private const long Gigabyte = 1L << 30;

    public void Print()
    {
        byte[] order = JsonCodec.Default.Encode(Order.Example);
        byte[] header = CsvCodec.Default.EncodeList<Row>([]), row = CsvCodec.Default.Encode(Row.Example)[header.Length..];
        Read<Order>("JSON Lines", JsonCodec.Default, new([], [.. order, (byte)'\n'], Gigabyte, []));
        Read<Order>("root array", JsonCodec.Default, new([(byte)'['], [.. order, (byte)','], Gigabyte, [.. order, (byte)']']));
        Read<Row>("CSV", CsvCodec.Default, new(header, row, Gigabyte, []));
    }

    private static void Read<T>(string name, Codec codec, RepeatingStream input)
        where T : ITagged<T>
    {
        long start = Stopwatch.GetTimestamp();
        int count = codec.DecodeStream<T>(input).Count();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        using Process process = Process.GetCurrentProcess();
        Console.WriteLine(FormattableString.Invariant(
            $"{name}: {count:N0} items in {seconds:F1} s, peak working set {process.PeakWorkingSet64 >> 20} MB"));
    }

    /// <summary>A head, then a body again and again up to a size, then a tail.</summary>
    private sealed class RepeatingStream(byte[] head, byte[] body, long size, byte[] tail) : MemoryStream
    {
        private ReadOnlyMemory<byte> pending = head;
        private long repeats = size / body.Length;

        public override int Read(Span<byte> buffer)
        {
            int count = 0;
            while (count < buffer.Length && (!pending.IsEmpty || repeats >= 0))
            {
                pending = !pending.IsEmpty ? pending : repeats-- > 0 ? body : tail;
                int length = Math.Min(pending.Length, buffer.Length - count);
                pending.Span[..length].CopyTo(buffer[count..]);
                pending = pending[length..];
                count += length;
            }

            return count;
        }
    }
}
