using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TagGen.Fuzz;

/// <summary>
/// Keeps each mutation that takes a new branch, or an old one a new number of times, and mutates on from there.
/// Time is the processor's, so that a busy machine does not shorten a run.
/// </summary>
internal static unsafe class CoverageLoop
{
    private const int MapSize = 1 << 16;
    private const int LongestInput = 4096;

    private static readonly byte[] Seen = new byte[MapSize];

    // The generated code has an initializer too, which runs after this one and calls instrumented code.
    [ModuleInitializer]
    public static void CreateMap() => SharpFuzz.Common.Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(MapSize);

    public static int Run(string target, TimeSpan duration)
    {
        List<Seed> kept = [.. Targets.Seeds(target)];
        var faults = new HashSet<string>();
        var random = new Random();
        long runs = 0;
        while (Environment.CpuUsage.TotalTime < duration)
        {
            Seed parent = kept[random.Next(kept.Count)];
            byte[] other = kept[random.Next(kept.Count)].Input;
            byte[] basis = random.Next(8) > 0
                ? parent.Input
                : [.. parent.Input[..random.Next(parent.Input.Length + 1)], .. other[random.Next(other.Length + 1)..]];
            foreach (byte[] input in Mutations.Seeded(basis, 50, random.Next()).Where(input => input.Length <= LongestInput))
            {
                runs++;
                if (Try(parent with { Input = input }) is { } fault
                    && faults.Add(string.Concat(fault.Split('\n').Take(2)).Split(':')[0] + parent.Name))
                {
                    Console.WriteLine($"{parent.Name} from {Convert.ToBase64String(input)}\n{fault}\n");
                }

                if (HasNewCoverage())
                    kept.Add(parent with { Input = input });
            }
        }

        Console.WriteLine(
            $"{target}: {runs} inputs, {kept.Count} kept, {Seen.Count(bits => bits != 0)} branches, {faults.Count} faults");
        return faults.Count == 0 ? 0 : 1;
    }

    private static string? Try(Seed seed)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        try
        {
            seed.Check(seed.Input);
            return (Environment.CpuUsage.TotalTime - start).TotalSeconds > 5 ? "Slow: it took over 5 seconds" : null;
        }
        catch (Exception fault)
        {
            return fault.ToString();
        }
    }

    private static bool HasNewCoverage()
    {
        var map = new Span<byte>(SharpFuzz.Common.Trace.SharedMem, MapSize);
        bool isNew = false;
        for (int at = 0; map[at..].IndexOfAnyExcept((byte)0) is >= 0 and int next; map[at] = 0)
        {
            at += next;
            byte bucket = (byte)(1 << BitOperations.Log2(map[at]));
            isNew |= (Seen[at] & bucket) == 0;
            Seen[at] |= bucket;
        }

        return isNew;
    }
}
