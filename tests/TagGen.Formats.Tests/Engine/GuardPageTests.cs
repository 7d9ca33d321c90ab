using System.Runtime.InteropServices;

namespace TagGen.Tests.Engine;

/// <summary>Puts input and output against a page that cannot be touched, where one byte too far ends the process.</summary>
public sealed unsafe partial class GuardPageTests
{
    private static readonly Codec[] Codecs =
    [
        JsonCodec.Default, JsonCodec.Default with { Indent = "        " }, XmlCodec.Default, CsvCodec.Default, EnvCodec.Default,
        MsgPackCodec.Default, ProtobufCodec.Default, GobCodec.Default, BinaryCodec.Default,
    ];

    [LinuxFact]
    public void No_format_touches_a_byte_beyond_its_buffers()
    {
        int size = Environment.SystemPageSize;
        byte* pages = (byte*)NativeMemory.AlignedAlloc((nuint)size * 3, (nuint)size);
        Assert.Equal(0, Protect(pages, (nuint)size, 0) | Protect(pages + (2 * size), (nuint)size, 0));
        try
        {
            var page = new Span<byte>(pages + size, size);
            foreach (Codec codec in Codecs)
            {
                for (int length = 0; length <= 70; length++)
                {
                    Check(codec, page, new Tail(
                        length * 7919L * length * length, Guid.Empty, length / 8m, length / 7.0, new string('a', length)));
                    Check(codec, page, new Tail(-length, Guid.AllBitsSet, length, length, new string('a', length) + "é\""));
                    Check(codec, page, new Tail(0, Guid.Empty, 0, 0, "😀" + new string('東', length)));
                }
            }
        }
        finally
        {
            const int ReadWrite = 3;
            Assert.Equal(0, Protect(pages, (nuint)size * 3, ReadWrite));
            NativeMemory.AlignedFree(pages);
        }
    }

    private static void Check(Codec codec, Span<byte> page, Tail value)
    {
        byte[] expected = codec.Encode(value);
        for (int length = 0; length <= expected.Length + 70; length++)
        {
            Assert.Equal(length >= expected.Length, codec.TryEncode(page[^length..], value, out _));
            int cut = Math.Min(length, expected.Length);
            expected.AsSpan(0, cut).CopyTo(page);
            expected.AsSpan(0, cut).CopyTo(page[^cut..]);
            codec.TryDecode(page[..cut], out Tail? atStart, out _);
            codec.TryDecode(page[^cut..], out Tail? atEnd, out _);
            Assert.Equal(cut == expected.Length ? value : atStart, atEnd);
        }
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int Protect(byte* start, nuint length, int access);

    [Tagged]
    public sealed partial record Tail(
        [Tag(Proto = "1")] long Number, [Tag(Proto = "2")] Guid Id, [Tag(Proto = "3")] decimal Money,
        [Tag(Proto = "4")] double Ratio, [Tag(Proto = "5")] string Text);

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Guard pages are set up with Linux's mprotect.";
    }
}
