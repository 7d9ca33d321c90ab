using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen;

/// <summary>MessagePack. An object is a map with names for keys, and a stream is one value after another.</summary>
public sealed record MsgPackCodec : Codec
{
    /// <summary>The default options.</summary>
    public static MsgPackCodec Default { get; } = new();

    /// <summary>
    /// Whether an object is an array of its members in order, without their names. The writer and the reader must agree on
    /// it, and a type can then gain members only at its end.
    /// </summary>
    public bool CompactArrays { get; init; }

    internal override FormatProfile Profile => CompactArrays ? MsgPackProfile.ForArrays : MsgPackProfile.ForMaps;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        var writer = new MsgPackWriter(output, pass, CompactArrays);
        TShape.Write(ref writer, value, root);
        output = writer.Output;
        pass = writer.Pass;
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        var reader = new MsgPackReader(input, pass, CompactArrays);
        T value = TShape.Read(ref reader, existing, root);
        reader.ExpectEnd();
        pass = reader.Pass;
        return value;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new MsgPackSplitter();
}

internal sealed class MsgPackProfile() : FormatProfile(TagKeys.MsgPack, FormatName)
{
    private const string FormatName = "MessagePack";

    public static readonly FormatProfile ForMaps = new MsgPackProfile { IsText = false };
    public static readonly FormatProfile ForArrays = new PositionalProfile(TagKeys.MsgPack, FormatName) { IsText = false };

    /// <summary>Whether the member's value follows its <see cref="Field.EncodedName"/>, and is read.</summary>
    public static bool IsKeyed(Field member) => member.Data is not null;

    /// <summary>Keeps the name with its header, which the writer copies and the reader compares.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role != FieldRole.Member)
            return;

        var key = new Output([], int.MaxValue);
        key.WriteHeader(MsgPackFamily.String, field.Utf8Name.Length);
        key.Write(field.Utf8Name);
        field.EncodedName = new Literal(key.Written);
        field.Data = field.IsRead && !field.IsInline ? this : null;
        key.Dispose();
    }
}
