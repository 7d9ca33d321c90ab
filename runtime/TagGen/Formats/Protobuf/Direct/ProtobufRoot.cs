using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>Runs direct code on a whole document, without the generic path's way in.</summary>
internal sealed class ProtobufRoot<T>(ProtobufCode<T> code) : DirectCode<T>
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal override TagError? Write(Codec codec, ref Output output, T value, in OutputSink sink)
    {
        var writer = default(ProtobufWriter);
        writer.Output.TakeOver(output);
        writer.Pass.Start(codec.Options, codec.MaxDepth);
        code.Write(ref ProtobufOutput.Of(ref writer), value);
        output.TakeBack(writer.Output);
        return writer.Pass.QuickError;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal override bool TryRead(Codec codec, ReadOnlySpan<byte> input, out T value, out TagError? error)
    {
        var reader = new ProtobufReader(input, codec);
        value = code.Read(ref ProtobufInput.Of(ref reader), 0, input.Length);
        reader.Dispose();
        reader.Pass.WithdrawErrorOfInput();
        error = reader.Pass.QuickError;
        return !reader.Pass.IsFaulty;
    }
}
