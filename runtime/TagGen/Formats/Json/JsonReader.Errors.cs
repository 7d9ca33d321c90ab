using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

// All of these give false, so that they can end a condition.
internal ref partial struct JsonReader
{
    /// <summary>Reports that the next value is of another kind than the field takes, and steps over it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Mismatch(Field field)
    {
        Position start = Position;
        ValueKind found = Peek(field);

        // Only a careful pass leaves a member as it was.
        if (found == ValueKind.Null && pass.Tracker is null && field.Tag.Has(Habits.SkipsNull))
            pass.GiveUp();

        ReadOnlySpan<byte> value = ReadRaw();
        bool isQuoted = !pass.IsStopped && found == ValueKind.String && (field.Kind == ValueKind.Boolean
            ? value.SequenceEqual("\"true\""u8) || value.SequenceEqual("\"false\""u8)
            : field.Kind.IsNumber && DecimalParts.Scan(value, 1, out _) == value.Length - 1);
        pass.ReportMismatch(field, found, start, isQuoted ? "; the tag option 'string' accepts it in quotes" : "");
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool UnexpectedInContainer(int at, byte closing)
    {
        position = at;
        return Unexpected($"',' or '{(char)closing}'");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Unexpected(string expected)
    {
        if (pass.IsStopped)
            return false;

        ReadOnlySpan<byte> before = input[..position].TrimEnd(" \t\r\n"u8), rest = input[position..];
        if (before.EndsWith(","u8) && Current is (byte)'}' or (byte)']')
        {
            position = before.Length - 1;
            return Fail("a trailing comma is not JSON; set AllowComments to accept it");
        }

        return Fail(rest switch
        {
            [] when before.IsEmpty => "the input is empty",
            [] => $"the input ends where {expected} should follow",
            [(byte)'/', (byte)'*', ..] when rest[2..].IndexOf("*/"u8) < 0 => "a comment is never closed",
            [(byte)'/', (byte)'/' or (byte)'*', ..] => "a comment is not JSON; set AllowComments to accept it",
            [0, ..] when position < 4 => Utf8Text.NoMark,
            _ when rest.StartsWith("NaN"u8) || rest.StartsWith("Infinity"u8) =>
                "NaN and Infinity are not JSON; format:nonfinite reads them in quotes",
            _ when Rune.DecodeFromUtf8(rest, out _, out _) != OperationStatus.Done => Utf8Text.NotUtf8,
            _ when pass.Tracker is { IsInSecret: true } => $"expected {expected}",
            _ => $"expected {expected}, but found {Describe(rest)}",
        });
    }

    private static string Describe(ReadOnlySpan<byte> rest)
    {
        Rune.DecodeFromUtf8(rest, out Rune character, out _);
        return character.Value is > ' ' and < 0x7F ? $"'{character}'" : $"U+{character.Value:X4}";
    }

    private void FailInString() => Fail(
        Utf8Text.IndexOfInvalid(input[..position]) >= 0 ? Utf8Text.NotUtf8
        : position >= input.Length ? "the input ends inside a string"
        : Current != '\\' ? "a string holds a line break or another control character that is not escaped"
        : JsonStrings.CodeUnit(input[position..]) is null ? "a string holds an unknown escape; write a backslash as two"
        : "a string holds half of a surrogate pair");

    private bool Fail(string sentence)
    {
        pass.Stop(TagErrorKind.Syntax, sentence, Position);
        position = input.Length;
        return false;
    }
}
