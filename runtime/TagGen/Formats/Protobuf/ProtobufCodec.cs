using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen;

/// <summary>
/// Protocol Buffers, in the proto3 wire format. Each member needs a field number, as in <c>[Tag(Proto = "1")]</c>. A list
/// is a message with its items in field 1, and a stream has a length before each message.
/// </summary>
/// <seealso cref="ProtobufSchema"/>
public sealed record ProtobufCodec : Codec
{
    private static readonly DirectSlot Slot = DirectSlot.Take(ProtobufCode.UnknownOptions, ProtobufCode.UnknownOptions);

    /// <summary>Creates a codec with the default options.</summary>
    public ProtobufCodec() => DirectSlot = Slot;

    /// <summary>The default options.</summary>
    public static ProtobufCodec Default { get; } = new();

    internal override FormatProfile Profile => ProtobufProfile.Instance;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        if (!CanCarry(root, ref pass))
            return;

        var writer = new ProtobufWriter(output, pass);
        Values.Write<ProtobufWriter, T, TShape>(ref writer, value, root);
        output.TakeBack(writer.Output);
        pass.TakeFaults(writer.Pass);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default =>
        CanCarry(root, ref pass) ? ProtobufReader.ReadDocument<T, TShape>(input, ref pass, existing, root) : default!;

    internal override object? CreateDirectCode(ShapeBox shape)
    {
        Field root = shape.Info.Root(Profile);
        return shape.IsTagged && ProtoPlanner.ProblemOf(root) is null ? ProtobufCode.Of(root)?.CreateRoot() : null;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new ProtobufSplitter(MaxBytes);

    internal override ItemJoiner CreateJoiner(Field item, bool asList) => new ProtobufJoiner(item, asList);

    private static bool CanCarry(Field root, ref Pass pass)
    {
        string? problem = ProtoPlanner.ProblemOf(root);
        if (problem is not null)
            pass.Stop(TagErrorKind.Type, problem);

        return problem is null;
    }
}
