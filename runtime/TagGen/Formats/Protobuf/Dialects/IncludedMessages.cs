using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Moves records between protobuf-net's nested messages and a union's flat one, in which the high bits of a field's number
/// tell how far its type is from the outermost base type.
/// </summary>
internal sealed class IncludedMessages(ValueInfo union)
{
    private const int LevelShift = 24;
    private const int OwnNumber = (1 << LevelShift) - 1;

    /// <summary>For each case, the fields that lead to its own message. Its tag lists them, as in <c>/10/3</c>.</summary>
    private readonly int[][] paths = Array.ConvertAll(union.Members, item => Array.ConvertAll(
        item.Resolve(TagKeys.Proto).Name.Split('/', StringSplitOptions.RemoveEmptyEntries),
        step => int.Parse(step, CultureInfo.InvariantCulture)));

    /// <summary>Writes the union's one record as the value of <paramref name="field"/>.</summary>
    public void Nest(scoped ReadOnlySpan<byte> flat, Field field, ref Output output)
    {
        int start = Varint.Read(flat, Varint.Read(flat, 0, out ulong tag), out _);
        int chosen = 0;
        while (union.Members[chosen].Number != (long)(tag >> 3))
            chosen++;

        int outer = field.Role == FieldRole.Root ? -1 : output.BeginDelimited(ProtoField.Of(field).Tag);
        NestLevel(flat[start..], paths[chosen], 0, ref output);
        if (outer >= 0)
            output.EndDelimited(outer);
    }

    /// <summary>Writes the union's record for a message, or says what is wrong with that.</summary>
    public string? Flatten(scoped ReadOnlySpan<byte> message, int depthLeft, ref Output flat)
    {
        // The case is known only at the end, so its tag is put in front then.
        int start = flat.BeginDelimited(default);
        ReadOnlySpan<int> path = [];
        if (!TryFlattenLevel(message, 0, depthLeft, ref path, ref flat))
            return "is no well-formed message of one type";

        flat.EndDelimited(start);
        for (int i = 0; i < paths.Length; i++)
        {
            if (!path.SequenceEqual(paths[i]))
                continue;

            Span<byte> tag = stackalloc byte[ProtoTag.Room];
            int length = new ProtoTag((int)union.Members[i].Number, WireType.Length).WriteTo(tag);
            tag[..length].CopyTo(flat.Resize(0, 0, length));
            return null;
        }

        return $"has no field that names {union.Name} or a type that it includes";
    }

    private static void NestLevel(scoped ReadOnlySpan<byte> flat, int[] path, int level, ref Output output)
    {
        if (level < path.Length)
        {
            int start = output.BeginDelimited(new ProtoTag(path[level], WireType.Length));
            NestLevel(flat, path, level + 1, ref output);
            output.EndDelimited(start);
        }

        for (int position = 0, start = 0; position < flat.Length; start = position)
        {
            Records.Skip(flat, ref position, int.MaxValue, out int number);
            if (number >> LevelShift == level)
                Renumber(flat[start..position], number & OwnNumber, ref output);
        }
    }

    private static void Renumber(scoped ReadOnlySpan<byte> record, int number, ref Output output)
    {
        int value = Varint.Read(record, 0, out ulong tag);
        output.WriteVarint(default, ((ulong)number << 3) | (tag & 7));
        output.Write(record[value..]);
    }

    private bool TryFlattenLevel(
        scoped ReadOnlySpan<byte> message, int level, int depthLeft, scoped ref ReadOnlySpan<int> path, ref Output flat)
    {
        for (int position = 0, start = 0; position < message.Length; start = position)
        {
            if (Records.Skip(message, ref position, depthLeft, out int number) != WireFault.None)
                return false;

            var wire = (WireType)(message[start] & 7);
            ReadOnlySpan<int> deeper = wire == WireType.Length ? Extend(path[..level], number) : default;
            if (deeper.IsEmpty)
            {
                // No member has a group or a greater number, so these are unknown fields.
                if (number <= OwnNumber && wire != WireType.StartGroup)
                    Renumber(message[start..position], (level << LevelShift) | number, ref flat);

                continue;
            }

            if (path.Length > level && path[level] != number)
                return false;

            path = path.Length > level ? path : deeper;
            int content = Varint.Read(message, Varint.Read(message, start, out _), out _);
            if (!TryFlattenLevel(message[content..position], level + 1, depthLeft, ref path, ref flat))
                return false;
        }

        return true;
    }

    /// <summary>The path with one more field, if that leads toward a case; or else none.</summary>
    private ReadOnlySpan<int> Extend(scoped ReadOnlySpan<int> path, int number)
    {
        foreach (int[] known in paths)
        {
            if (known.Length > path.Length && known[path.Length] == number && known.AsSpan().StartsWith(path))
                return known.AsSpan(0, path.Length + 1);
        }

        return default;
    }
}

internal ref partial struct ProtobufReader
{
    /// <summary>Takes the next message without looking inside.</summary>
    public ReadOnlySpan<byte> TakeMessage()
    {
        if (wire != WireType.Document)
            return TakeBytes();

        ReadOnlySpan<byte> message = input[position..limit];
        position = limit;
        return message;
    }
}
