using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

// The failures all give false, so that they can end a condition.
internal ref partial struct MsgPackReader
{
    public void ExpectEnd()
    {
        if (position < input.Length)
            Fail("more bytes follow the value; use DecodeStream for one value after another");
    }

    /// <summary>Reports that the next value is of another kind than the field takes, and steps over it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        // Only a careful pass takes an undefined member for an absent one.
        if (!pass.NeedsAttention && IsAtUndefined)
            pass.GiveUp();

        Position start = Position;
        MsgPackHeader header = Header;
        ValueKind found = Peek(field);
        Skip();
        if (pass.IsStopped)
            return false;

        if (found == ValueKind.Opaque)
            pass.Report(TagErrorKind.Type, $"is an extension of type {ExtensionType(start, header)}, which is not read", start);
        else if (field.Kind is ValueKind.Object or ValueKind.Union && found == ValueKind.Map)
            pass.Report(TagErrorKind.Type, "must be a compact array, not a map; read it without CompactArrays", start);
        else
            pass.ReportMismatch(field, found, start, Hint(field, found));

        return false;
    }

    private static string Hint(Field field, ValueKind found) => field.Kind switch
    {
        ValueKind.Object or ValueKind.Union when found == ValueKind.List => "; CompactArrays reads members by their position",
        ValueKind.TimeSpan when found.IsNumber => "; format:nano, format:milli or format:sec gives it a unit",
        ValueKind.DateTime or ValueKind.DateTimeOffset when found.IsNumber => "; format:unix or format:unixmilli gives it a unit",
        <= ValueKind.Double when found == ValueKind.String => "; the tag option 'string' accepts it as text",
        _ => "",
    };

    private readonly string ExtensionType(Position start, MsgPackHeader header) =>
        ((sbyte)input[(int)start.Offset + header.Size - 1]).ToString(System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>Checks the text that was just stepped over.</summary>
    private bool CheckUtf8(scoped ReadOnlySpan<byte> text)
    {
        if (AsciiText.IsAt(input, position - text.Length, text.Length))
            return true;
        if (Utf8Text.IndexOfInvalid(text) is not (>= 0 and int invalid))
            return true;

        position -= text.Length - invalid;
        return Fail("a string is not valid UTF-8");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool FailAt(MsgPackHeader header) => Fail(
        input.IsEmpty ? "the input is empty"
        : position == input.Length ? "the input ends where a value should follow"
        : Current == MsgPackCode.Unused ? "the byte 0xC1 starts no MessagePack value"
        : header.Size == 0 ? "the input ends inside a value"
        : "a length is greater than what is left of the input");

    private bool Fail(string sentence)
    {
        pass.Stop(TagErrorKind.Syntax, sentence, Position);
        position = input.Length;
        return false;
    }
}
