using System.Buffers;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Finds the values in JSON Lines, in concatenated JSON, or in one root array, by counting brackets.</summary>
/// <param name="allowsComments">Whether comments and a trailing comma are accepted.</param>
/// <param name="itemsAreLists">Whether the items are arrays themselves, so that a first bracket opens an item.</param>
internal sealed class JsonSplitter(bool allowsComments, bool itemsAreLists) : ItemSplitter
{
    private static readonly SearchValues<byte> Structure = SearchValues.Create("\"{}[]/"u8);
    private static readonly SearchValues<byte> AfterScalar = SearchValues.Create(" \t\r\n,\"{}[]/"u8);

    private Place place = itemsAreLists ? Place.BetweenValues : Place.Start;
    private Inside inside;
    private int depth;
    private int scanned;

    private enum Place
    {
        Start,
        BetweenValues,
        AfterOpening,
        AfterComma,
        AfterElement,
        AfterArray,
    }

    private enum Inside
    {
        Nothing,
        String,
        LineComment,
        BlockComment,
    }

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (held.IsEmpty)
        {
            return !isFinal ? Split.Wait
                : place is Place.Start or Place.BetweenValues or Place.AfterArray ? Split.End
                : Split.Fail(0, "the input ends before its root array is closed");
        }

        if (JsonSpace.IsSpace(held[0]))
            return Split.Skip(held.IndexOfAnyExcept(" \t\r\n"u8) is >= 0 and int end ? end : held.Length);
        if (held[0] == '/')
            return NextComment(held, isFinal);

        switch (place, (char)held[0])
        {
            case (Place.Start, '['):
                return Pass(Place.AfterOpening);
            case (Place.AfterElement, ','):
                return Pass(Place.AfterComma);
            case (Place.AfterComma, ']') when !allowsComments:
                return Split.Fail(0, "a trailing comma is not JSON; set AllowComments to accept it");
            case (Place.AfterOpening or Place.AfterComma or Place.AfterElement, ']'):
                return Pass(Place.AfterArray);
            case (Place.AfterElement, _):
                return Split.Fail(0, "expected ',' or ']' after an element of the root array");
            case (Place.AfterArray, _):
                return Split.Fail(0, "expected the end of the input after the root array");
            default:
                return NextValue(held, isFinal);
        }
    }

    private Split Pass(Place next)
    {
        place = next;
        return Split.Skip(1);
    }

    private Split NextComment(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (!allowsComments)
            return Split.Fail(0, "a comment is not JSON; set AllowComments to accept it");

        // Only the part that is new is searched, or a long comment in small pieces would take quadratic time.
        bool mayHaveEnded = isFinal || held[Math.Min(scanned, held.Length)..].ContainsAny("/\r\n"u8);
        int length = mayHaveEnded ? JsonComments.LengthOfComment(held, isFinal) : 0;
        scanned = length > 0 ? 0 : held.Length;
        return length > 0 ? Split.Skip(length)
            : isFinal || held is [_, not ((byte)'/' or (byte)'*'), ..] ? Split.Fail(0, "a comment is malformed or never closed")
            : Split.Wait;
    }

    private Split NextValue(ReadOnlySpan<byte> held, bool isFinal)
    {
        bool hasEnded = held[0] is (byte)'{' or (byte)'[' or (byte)'"' ? ScanNested(held) : ScanScalar(held);
        if (!hasEnded && !isFinal)
            return Split.Wait;

        int length = hasEnded ? scanned : held.Length;
        scanned = 0;
        depth = 0;
        inside = Inside.Nothing;
        place = place is Place.Start or Place.BetweenValues ? Place.BetweenValues : Place.AfterElement;
        ListIndex = place == Place.AfterElement ? (ListIndex ?? -1) + 1 : null;
        return Split.Item(length);
    }

    private bool ScanScalar(ReadOnlySpan<byte> held)
    {
        scanned = Math.Max(scanned, 1);
        int next = held[scanned..].IndexOfAny(AfterScalar);
        scanned = next < 0 ? held.Length : scanned + next;
        return next >= 0;
    }

    private bool ScanNested(ReadOnlySpan<byte> held)
    {
        while (scanned < held.Length)
        {
            ReadOnlySpan<byte> rest = held[scanned..];
            int next = inside switch
            {
                Inside.Nothing => rest.IndexOfAny(Structure),
                Inside.String => rest.IndexOfAny("\"\\\n"u8),
                Inside.LineComment => rest.IndexOfAny("\r\n"u8),
                _ => rest.IndexOf((byte)'*'),
            };
            scanned += next < 0 ? rest.Length : next;
            if (next < 0 || (rest[next] is (byte)'\\' or (byte)'/' or (byte)'*' && next + 1 == rest.Length))
                return false;

            scanned += Step(rest[next..]);
            if (depth <= 0 && inside == Inside.Nothing)
                return true;
        }

        return false;
    }

    private int Step(ReadOnlySpan<byte> rest)
    {
        (inside, depth, int length) = (inside, (char)rest[0]) switch
        {
            (Inside.Nothing, '"') => (Inside.String, depth, 1),
            (Inside.Nothing, '{' or '[') => (inside, depth + 1, 1),
            (Inside.Nothing, '}' or ']') => (inside, depth - 1, 1),
            (Inside.Nothing, _) => rest[1] == '/' ? (Inside.LineComment, depth, 2)
                : rest[1] == '*' ? (Inside.BlockComment, depth, 2) : (inside, depth, 1),
            (Inside.String, '\\') => (inside, depth, 2),

            // A string that runs into a line break ends the item, so that the reader reports it at once.
            (Inside.String, '\n') => (Inside.Nothing, 0, 1),
            (Inside.BlockComment, _) => rest[1] == '/' ? (Inside.Nothing, depth, 2) : (inside, depth, 1),
            _ => (Inside.Nothing, depth, 1),
        };
        return length;
    }
}
