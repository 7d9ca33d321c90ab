using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Runs direct code on a whole document, with no pass and no table.</summary>
internal class JsonRoot<T, TCode> : DirectCode<T>
    where TCode : IJsonCode<T>
{
    // Inlined, the state would be cleared twice.
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal sealed override TagError? Write(Codec codec, ref Output output, T value, in OutputSink sink)
    {
        var json = default(JsonOutput);
        json.Start(output, codec.Options, codec.MaxDepth, depth: 0, ((JsonCodec)codec).Indenting);
        if (sink.IsActive)
            json.Sink = sink;

        json.Finish(TCode.Write(ref json, output.Length, value), ref output);
        return json.Error;
    }

    internal sealed override bool TryRead(Codec codec, ReadOnlySpan<byte> input, out T value, out TagError? error)
    {
        var json = new JsonInput(input, codec.Options, codec.MaxDepth, depth: 0);
        bool isWhole = TCode.Read(ref json, 0, out value) == input.Length;
        error = json.Error;
        return isWhole;
    }
}

/// <summary>Only a tagged type has direct code for its lists, so that Native AOT builds no lists of lists without end.</summary>
internal sealed class TaggedJsonRoot<T> : JsonRoot<T, T>
    where T : IJsonCode<T>
{
    internal override DirectCode<List<T>> ForLists() => new JsonRoot<List<T>, JsonList<T, T>>();

    internal override DirectCode<T[]> ForArrays() => new JsonRoot<T[], JsonArray<T, T>>();

    internal override DirectCode<IEnumerable<T>> ForSequences() =>
        new JsonRoot<IEnumerable<T>, JsonSequence<IEnumerable<T>, T, T, EnumerableFactory<T>>>();
}
