using System.Buffers;
using System.Text;
using System.Text.Unicode;
using TagGen.Engine;

namespace TagGen.Tests.Engine;

/// <summary>Runs of characters of every width, whole and damaged, against the base library.</summary>
public sealed class Utf8Tests
{
    private static readonly string[] Characters =
        ["\0", "a", "\u007F", "\u0080", "é", "\u07FF", "\u0800", "東", "\uD7FF", "\uE000", "\uFFFF", "😀", "\U0010FFFF"];

    [Fact]
    public void Encoding_stops_where_the_base_library_does()
    {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            char[] text = [.. Runs(random)];
            if (round % 2 == 0 && text.Length > 0)
                text[random.Next(text.Length)] = (char)random.Next(0xD7F0, 0xE010);

            byte[] expected = new byte[Utf8Text.Room(text.Length)];
            byte[] actual = new byte[expected.Length];
            Utf8.FromUtf16(text, expected, out int read, out int written, replaceInvalidSequences: false);

            Assert.Equal((read, written), Utf8Encoder.Copy<NoEscapes>(text, actual));
            Assert.Equal(expected[..written], actual[..written]);
        }
    }

    [Fact]
    public void Decoding_accepts_what_the_base_library_does()
    {
        var random = new Random(2);
        for (int round = 0; round < 40_000; round++)
        {
            byte[] text = Encoding.UTF8.GetBytes(Runs(random));
            if (round % 4 == 1 && text.Length > 0)
                text = text[..^1];
            else if (round % 4 > 1 && text.Length > 0)
                text[random.Next(text.Length)] = (byte)random.Next(256);

            char[] expected = new char[text.Length];
            OperationStatus status = Utf8.ToUtf16(text, expected, out _, out int length, replaceInvalidSequences: false);

            Assert.Equal(status == OperationStatus.Done ? new string(expected, 0, length) : null, Utf8Text.ToString(text, null));
            Assert.Equal(Encoding.UTF8.GetString(text), Utf8Text.FromWritten(text));
        }
    }

    private static string Runs(Random random) => string.Concat(Enumerable.Range(0, random.Next(5))
        .SelectMany(_ => Enumerable.Repeat(Characters[random.Next(Characters.Length)], random.Next(1, 20))));
}
