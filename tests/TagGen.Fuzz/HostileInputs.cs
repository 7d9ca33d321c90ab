using System.Diagnostics;
using System.Text;

namespace TagGen.Fuzz;

/// <summary>
/// The inputs that have exhausted other parsers, read under this program's heap cap of 256 MB and on a small stack.
/// </summary>
internal static class HostileInputs
{
    private const int Many = 200_000;

    public static int Run()
    {
        int faults = 0;
        foreach ((string format, string what, byte[] input) in All())
        {
            string outcome = "";
            long start = Stopwatch.GetTimestamp();
            var thread = new Thread(() => outcome = Read(Targets.Codecs[format], input), 256 * 1024);
            thread.Start();
            thread.Join();
            faults += outcome.StartsWith("FAULT", StringComparison.Ordinal) ? 1 : 0;
            Console.WriteLine($"{format} {what}: {outcome} in {Stopwatch.GetElapsedTime(start).TotalMilliseconds:F0} ms");
        }

        return faults;
    }

    private static string Read(Codec codec, byte[] input)
    {
        Func<object?>[] readers =
        [
            () => codec.Decode<Employee>(input), () => codec.Decode<Drawing>(input), () => codec.Decode<WideIntegers>(input),
            () => codec.Decode<Dictionaries>(input), () => codec.Decode<Sequences>(input), () => codec.DecodeDynamic(input),
        ];
        try
        {
            return $"{readers.Count(Targets.Refuses)} of {readers.Length} refused";
        }
        catch (Exception fault)
        {
            return $"FAULT {fault}";
        }
    }

    private static IEnumerable<(string Format, string What, byte[] Input)> All()
    {
        string digits = new('7', 1_000_000);
        (string Format, string What, string Text)[] texts =
        [
            ("json", "nesting", Repeat("{\"Boss\":")), ("json", "digits", $"{{\"Big\":{digits}}}"),
            ("xml", "nesting", "<Employee>" + Repeat("<Boss>")), ("xml", "digits", $"<a><Big>{digits}</Big></a>"),
            ("xml", "entities", "<!DOCTYPE a [<!ENTITY e0 \"x\">" + Steps(step => $"<!ENTITY e{step + 1} \"&e{step};&e{step};\">")
                + "]><a><Name>&e40;</Name></a>"),
            ("yaml", "nesting", Repeat("{Boss: ")), ("yaml", "block nesting", Repeat("- ")), ("yaml", "digits", $"Big: {digits}"),
            ("yaml", "aliases", "a0: &a0 [x]\n" + Steps(step => $"a{step + 1}: &a{step + 1} [*a{step}, *a{step}]\n")),
            ("toml", "nesting", "a = " + Repeat("[")), ("toml", "dotted nesting", Repeat("Boss.") + "Name = 'a'"),
            ("toml", "digits", $"Big = {digits}"),
            ("csv", "digits", $"Big\n{digits}"), ("csv", "columns", Repeat("Boss.") + "Name\na"),
            ("env", "nesting", Repeat("BOSS_") + "NAME=a"), ("env", "digits", $"BIG={digits}"),
            ("env", "expansion", "A0=xx\n" + Steps(step => $"A{step + 1}=${{A{step}}}${{A{step}}}\n") + "NAME=${A40}"),
        ];
        foreach ((string format, string what, string text) in texts)
            yield return (format, what, Encoding.UTF8.GetBytes(text));

        yield return (
            "msgpack", "nesting", [.. Enumerable.Repeat<byte[]>([0x81, 0xA4, .. "Boss"u8], Many).SelectMany(bytes => bytes)]);
        yield return ("msgpack", "length", [0x81, 0xA5, .. "Array"u8, 0xDD, 0x7F, 0xFF, 0xFF, 0xFF]);
        yield return ("protobuf", "groups", [.. Enumerable.Repeat((byte)0x7B, Many)]);
        yield return ("protobuf", "length", [0x0A, 0xFF, 0xFF, 0xFF, 0xFF, 0x07]);
        yield return ("gob", "length", [0xFC, 0x7F, 0xFF, 0xFF, 0xFF]);
        yield return ("binary", "nesting", [.. Enumerable.Repeat<byte[]>([0, 0, 0, 0, 1], Many).SelectMany(bytes => bytes)]);
        yield return ("binary", "length", [0xFF, 0xFF, 0xFF, 0x7F]);

        // A long's hash is the exclusive or of its halves, so all of these keys have the hash 0.
        var colliding = new Dictionaries { ByNumber = CollidingKeys() };
        foreach ((string format, Codec codec) in Targets.Codecs)
        {
            byte[] encoded = [];
            if (!Targets.Refuses(() => encoded = codec.Encode(colliding)))
                yield return (format, "colliding keys", encoded);
        }
    }

    private static SortedList<long, Point> CollidingKeys()
    {
        var keys = new SortedList<long, Point>();
        for (int half = 1; half <= 30_000; half++)
            keys.Add(((long)half << 32) | (uint)half, default);

        return keys;
    }

    private static string Repeat(string text) => string.Concat(Enumerable.Repeat(text, Many));

    private static string Steps(Func<int, string> step) => string.Concat(Enumerable.Range(0, 40).Select(step));
}
