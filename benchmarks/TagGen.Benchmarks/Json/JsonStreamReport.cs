using System.Diagnostics;

namespace TagGen.Benchmarks;

/// <summary>Reads a gigabyte as JSON Lines and as one root array, and prints the most memory that the process has held.</summary>
public sealed class JsonStreamReport : IReport
{
    private const long Gigabyte = 1L << 30;

    public void Print()
    {
        byte[] order = JsonCodec.Default.Encode(Order.Example);
        Read("JSON Lines", new RepeatingStream([], [.. order, (byte)'\n'], Gigabyte, []));
        Read("root array", new RepeatingStream([(byte)'['], [.. order, (byte)','], Gigabyte, [.. order, (byte)']']));
    }

    private static void Read(string name, Stream input)
    {
        long start = Stopwatch.GetTimestamp();
        int count = JsonCodec.Default.DecodeStream<Order>(input).Count();
        using Process process = Process.GetCurrentProcess();
        Console.WriteLine(FormattableString.Invariant(
            $"{name}: {count:N0} orders in {Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s, peak working set {process.PeakWorkingSet64 >> 20} MB"));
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
