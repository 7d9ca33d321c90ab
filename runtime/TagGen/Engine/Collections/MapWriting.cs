using System.Text;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Writes the entries of any dictionary.</summary>
internal static class MapWriting<TKey, TKeyShape, TValue, TValueShape>
    where TKey : notnull
    where TKeyShape : IShape<TKey>
    where TValueShape : IShape<TValue>
{
    public static void Write<TWriter>(ref TWriter writer, IEnumerable<KeyValuePair<TKey, TValue>>? map, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (map is null)
        {
            writer.WriteNull(field);
            return;
        }

        if (!writer.Pass.Enter())
            return;

        var entries = new Scratch<KeyValuePair<TKey, TValue>>([]);
        Dictionary<TKey, TValue>? inPlace = writer.Pass.Has(PassOptions.SortKeys) ? null : map as Dictionary<TKey, TValue>;
        if (inPlace is null)
            Gather(map, ref entries, writer.Pass.Has(PassOptions.SortKeys), field);

        WriteFrame frame = field.IsInline ? default : writer.BeginMap(inPlace?.Count ?? entries.Count, field);
        int index = 0;
        if (inPlace is not null)
        {
            foreach (KeyValuePair<TKey, TValue> entry in inPlace)
                WriteEntry(ref writer, entry, index++, field);
        }

        foreach (KeyValuePair<TKey, TValue> entry in entries.Items)
            WriteEntry(ref writer, entry, index++, field);

        if (!field.IsInline)
            writer.EndMap(frame, field);

        entries.Dispose();
        writer.Pass.Leave();
    }

    private static void Gather(
        IEnumerable<KeyValuePair<TKey, TValue>> map, ref Scratch<KeyValuePair<TKey, TValue>> entries, bool sorts, Field field)
    {
        entries.AddEntries(map);
        if (sorts && typeof(TKey) == typeof(string))
            entries.Items.Sort(static (left, right) => string.CompareOrdinal(left.Key as string, right.Key as string));
        else if (sorts)
            SortByText(entries.Items, field.Key);
    }

    private static void SortByText(Span<KeyValuePair<TKey, TValue>> entries, Field key)
    {
        string[] texts = new string[entries.Length];
        for (int i = 0; i < texts.Length; i++)
            texts[i] = PlainTextWriter.TextOf<TKey, TKeyShape>(entries[i].Key, key);

        texts.AsSpan().Sort(entries, StringComparer.Ordinal);
    }

    private static void WriteEntry<TWriter>(ref TWriter writer, KeyValuePair<TKey, TValue> entry, int index, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        if (writer.Pass.NeedsAttention
            && (writer.Pass.IsStopped
                || !writer.Pass.TryMove(PathStep.Under(PlainTextWriter.TextOf<TKey, TKeyShape>(entry.Key, field.Key)))))
        {
            return;
        }

        if (field.IsInline && entry.Key is string name && IsTaken(name, field, writer.Pass))
            writer.Pass.Report(TagErrorKind.Duplicate, "is the name of a member, so it cannot be one of the unknown keys");

        writer.BeginKey(index, field);
        Values.Write<TWriter, TKey, TKeyShape>(ref writer, entry.Key, field.Key);
        writer.BeginValue(field);
        Values.Write<TWriter, TValue, TValueShape>(ref writer, entry.Value, field.Element);
        TWriter.EndValue(ref writer, field);
    }

    private static bool IsTaken(string name, Field catchAll, in Pass pass) =>
        catchAll.Owner!.Names.Find(name, pass.Has(PassOptions.CaseSensitive)) is not null
        || (catchAll.Owner.Outermost.DiscriminatorField is { } discriminator && Ascii.Equals(discriminator.Utf8Name, name));
}
