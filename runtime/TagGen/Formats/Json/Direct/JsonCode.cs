using System.ComponentModel;
using System.Runtime.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>The ways into a tagged type's direct code: from the root, and from the generic path.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonCode
{
    /// <summary>The direct code for a root of this type.</summary>
    public static DirectCode<T> ForRoot<T>()
        where T : ITagged<T>, IJsonCode<T> => new TaggedJsonRoot<T>();

    /// <summary>Writes a value by its direct code, if the writer is JSON's and nothing speaks against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite<TWriter, T>(ref TWriter writer, T value, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
        where T : IJsonCode<T> =>
        typeof(TWriter) == typeof(JsonWriter) && TryWrite(ref Unsafe.As<TWriter, JsonWriter>(ref writer), value, field);

    /// <summary>Reads a value by its direct code, if the reader is JSON's and nothing speaks against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead<TReader, T>(ref TReader reader, Field field, out T value)
        where TReader : IFormatReader<TReader>, allows ref struct
        where T : IJsonCode<T>
    {
        value = default!;
        return typeof(TReader) == typeof(JsonReader) && TryRead(ref Unsafe.As<TReader, JsonReader>(ref reader), field, out value);
    }

    private static bool IsPlain(Field field) => field is { IsInline: false, IsStyled: false, Role: not FieldRole.Case };

    /// <summary>An inline object reads the one around it once more, where its code must take other keys as unknown.</summary>
    private static bool SkipsOthers(Field field, in Pass pass) =>
        field.IsInline && !pass.Has(PassOptions.RejectUnknown) && JsonInlining.KeepsNames(field);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWrite<T>(ref JsonWriter writer, T value, Field field)
        where T : IJsonCode<T>
    {
        ref Pass pass = ref writer.Pass;
        bool declines = writer.DeclinesDirect;
        writer.DeclinesDirect = false;
        if (declines || pass.NeedsAttention || pass.Has(PassOptions.WritesGenerically) || !IsPlain(field))
            return false;

        var json = default(JsonOutput);
        json.Start(writer.Output, pass.Options, pass.MaxDepth, pass.Depth, indenting: null);
        json.Finish(T.Write(ref json, writer.Output.Length, value), ref writer.Output);
        if (json.Error is { } error)
            pass.GiveUp(error);

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryRead<T>(ref JsonReader reader, Field field, out T value)
        where T : IJsonCode<T>
    {
        value = default!;
        ref Pass pass = ref reader.Pass;
        bool declines = reader.DeclinesDirect;
        reader.DeclinesDirect = false;
        if (declines || pass.IsUnusual || pass.Has(PassOptions.NoDirectCode) || !(IsPlain(field) || SkipsOthers(field, pass)))
            return false;

        var json = new JsonInput(reader.Input, pass.Options, pass.MaxDepth, pass.Depth);
        int next = T.Read(ref json, reader.Bookmark.Index, out value);
        if (next < 0)
            pass.GiveUp(json.Error);

        reader.Bookmark = new(next < 0 ? reader.Input.Length : EndOfValueBefore(reader.Input, next));
        return true;
    }

    // Direct code has moved past the comma, which the generic reader wants to find itself.
    private static int EndOfValueBefore(ReadOnlySpan<byte> text, int next)
    {
        while (JsonSpace.IsSpace(text[next - 1]))
            next--;

        return text[next - 1] == ',' ? next - 1 : next;
    }
}
