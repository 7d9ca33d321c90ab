using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Binary;

namespace TagGen;

/// <summary>
/// A fixed layout without names: members in order, numbers at their full width, strings and lists after a 32-bit length.
/// The reader needs the same type as the writer had. A stream is one value after another.
/// </summary>
public sealed record BinaryCodec : Codec
{
    private static readonly PositionalProfile Positional = new("binary", "Binary") { IsText = false, IsSelfDescribing = false };

    /// <summary>The default options.</summary>
    public static BinaryCodec Default { get; } = new();

    /// <summary>Whether numbers and lengths have their most significant byte first, as in network protocols.</summary>
    public bool BigEndian { get; init; }

    internal override FormatProfile Profile => Positional;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        var writer = new PackedWriter(default, pass, new ByteOrder(BigEndian));
        writer.Output.TakeOver(output);
        if (root.Kind == ValueKind.Dynamic)
            writer.Pass.Stop(TagErrorKind.Type, PackedLayout.NoDynamicValues);
        else
            TShape.Write(ref writer, value, root);

        output.TakeBack(writer.Output);
        pass.TakeFaults(writer.Pass);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        if (root.Kind == ValueKind.Dynamic)
            pass.Stop(TagErrorKind.Type, PackedLayout.NoDynamicValues);

        var characterRoom = default(InlineArray3<byte>);
        var reader = new PackedReader(input, pass, new ByteOrder(BigEndian), characterRoom);
        T value = TShape.Read(ref reader, existing, root);
        reader.Finish();
        pass.TakeFaults(reader.Pass);
        return value;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new Splitter(item, new ByteOrder(BigEndian), MaxDepth);

    private sealed class Splitter(Field item, ByteOrder order, int maxDepth) : ItemSplitter
    {
        private PackedScanner scanner = new(item, order, maxDepth);

        public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
        {
            ScanResult result = scanner.Scan(held);
            if (held.IsEmpty || (result == ScanResult.Short && !isFinal))
                return isFinal ? Split.End : Split.Wait;

            // The reader has the words for what is broken, so it gets all that there is.
            int length = result == ScanResult.Done ? scanner.Length : held.Length;
            scanner.Restart(item);
            return Split.Item(length);
        }
    }
}
