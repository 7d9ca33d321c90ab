using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>The text of a <see cref="bool"/>. The words that people use in settings and spreadsheets are read too.</summary>
internal readonly struct BooleanScalar : IScalar<bool>
{
    public static ValueKind Kind => ValueKind.Boolean;

    public static int Format(bool value, Span<byte> target)
    {
        ReadOnlySpan<byte> text = value ? "true"u8 : "false"u8;
        text.CopyTo(target);
        return text.Length;
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out bool value)
    {
        if (text is [var only])
        {
            value = "1tTyY"u8.Contains(only);
            return value || "0fFnN"u8.Contains(only);
        }

        value = IsAny(text, "true"u8, "yes"u8, "on"u8);
        return value || IsAny(text, "false"u8, "no"u8, "off"u8);
    }

    private static bool IsAny(
        ReadOnlySpan<byte> text, ReadOnlySpan<byte> word, ReadOnlySpan<byte> answer, ReadOnlySpan<byte> state) =>
        Ascii.EqualsIgnoreCase(text, word) || Ascii.EqualsIgnoreCase(text, answer) || Ascii.EqualsIgnoreCase(text, state);
}
