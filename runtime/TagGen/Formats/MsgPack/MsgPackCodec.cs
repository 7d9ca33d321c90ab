using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.MsgPack;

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
        var writer = new MsgPackWriter(default, pass, CompactArrays);
        writer.Output.TakeOver(output);
        TShape.Write(ref writer, value, root);
        output.TakeBack(writer.Output);
        pass.TakeFaults(writer.Pass);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        var reader = new MsgPackReader(input, pass, CompactArrays);
        T value = TShape.Read(ref reader, existing, root);
        reader.ExpectEnd();
        pass.TakeFaults(reader.Pass);
        return value;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new MsgPackSplitter();
}
