using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

internal sealed class StringCode : ProtobufCode<string>
{
    public override void Write(ref ProtobufOutput output, string value) => output.WriteText(value);

    public override string Read(ref ProtobufInput input, int at, int end) => input.ReadText(at, end);
}

/// <summary>A scalar as a string.</summary>
internal sealed class TextCode<T, TScalar> : ProtobufCode<T>
    where T : struct
    where TScalar : IScalar<T>
{
    public override void Write(ref ProtobufOutput output, T value) => output.Writer.Output.WriteText<T, TScalar>(value);

    public override T Read(ref ProtobufInput input, int at, int end) => input.Parse<T, TScalar>(at, end);
}

/// <summary>A <c>Timestamp</c> or a <c>Duration</c>.</summary>
internal sealed class TimeCode<T> : ProtobufCode<T>
    where T : struct
{
    public override void Write(ref ProtobufOutput output, T value)
    {
        ref Output bytes = ref output.Writer.Output;
        int length = SecondsAndNanos.Of(value).Write(bytes.Reserve(SecondsAndNanos.Room));
        bytes.Length += length;
    }

    public override T Read(ref ProtobufInput input, int at, int end)
    {
        long seconds = 0;
        int nanos = 0;
        while (at < end)
        {
            uint tag = input.ReadTag(ref at);
            if (tag >> 3 == ProtoField.First)
                seconds = input.ReadVarint<long>(ref at, tag);
            else if (tag >> 3 == ProtoField.Second)
                nanos = input.ReadVarint<int>(ref at, tag);
            else
                at = input.SkipUnknown(at, tag);
        }

        var time = new SecondsAndNanos(seconds, nanos);
        if (at != end || !(typeof(T) == typeof(TimeSpan) ? time.TryGetDuration(out long ticks) : time.TryGetTimestamp(out ticks)))
            return input.GiveUp<T>();
        if (typeof(T) == typeof(TimeSpan))
            return Unsafe.BitCast<TimeSpan, T>(new TimeSpan(ticks));

        return typeof(T) == typeof(DateTime)
            ? Unsafe.BitCast<DateTime, T>(new DateTime(ticks, DateTimeKind.Utc))
            : Unsafe.BitCast<DateTimeOffset, T>(new DateTimeOffset(ticks, TimeSpan.Zero));
    }
}

/// <summary>Stands in for a type without direct code. Its root is a message without a tag or a length.</summary>
internal sealed class GenericCode<T>(Field root) : ProtobufCode<T>
    where T : ITagged<T>
{
    public static ProtobufCode<T> UnlessDirect()
    {
        // This only plans the root. A problem would have stopped the message around it already.
        Field root = T.Info.Root(ProtobufProfile.Instance);
        ProtoPlanner.ProblemOf(root);
        return ProtoField.Of(root).Message?.Code as ProtobufCode<T> ?? new GenericCode<T>(root);
    }

    public override void Write(ref ProtobufOutput output, T value) => T.Write(ref output.Writer, value, root);

    public override T Read(ref ProtobufInput input, int at, int end) =>
        input.Reader.ReadBetween<T, T>(at, end, WireType.Document, root);
}
