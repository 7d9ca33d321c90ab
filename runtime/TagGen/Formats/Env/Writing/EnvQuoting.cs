using System.Buffers;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Quotes a value so that a POSIX shell and the common .env readers take it as it is.</summary>
internal static class EnvQuoting
{
    private static readonly SearchValues<byte> Bare =
        SearchValues.Create("%+,-./0123456789:=@ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"u8);

    private static readonly SearchValues<byte> Escaped = SearchValues.Create("\\\"$`\r"u8);

    /// <summary>The quote for a text that needs one.</summary>
    public static char QuoteFor(ReadOnlySpan<byte> text) =>
        // Readers disagree about a backslash in single quotes, and a raw carriage return would pass for part of a line end.
        text.IsEmpty || text.ContainsAny("'\\\r"u8) ? '"' : '\'';

    /// <summary>Quotes all that was written from <paramref name="start"/> on, if it needs that.</summary>
    public static void Apply(ref Output output, int start)
    {
        ReadOnlySpan<byte> text = output.Written[start..];
        if (!text.IsEmpty && !text.ContainsAnyExcept(Bare))
            return;

        bool isLiteral = QuoteFor(text) == '\'';
        int length = text.Length, added = 2 + (isLiteral ? 0 : text.CountAny(Escaped));
        output.Reserve(added);
        output.Length += added;
        Span<byte> target = output.Written[start..];
        int to = target.Length - 1;
        for (int from = length - 1; from >= 0; from--)
        {
            byte next = target[from];
            target[--to] = next == '\r' ? (byte)'r' : next;
            if (!isLiteral && Escaped.Contains(next))
                target[--to] = (byte)'\\';
        }

        target[0] = target[^1] = (byte)(isLiteral ? '\'' : '"');
    }
}
