using System.Numerics;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Finds a field by its name or alias in UTF-8: the exact spelling first, then any letter case.</summary>
internal sealed class NameTable
{
    private const int LongestFoldedName = 256;

    private readonly Entry?[] buckets;
    private readonly List<Entry> entries = [];
    private readonly bool hasNonAsciiNames;
    private readonly bool isExact;
    private readonly byte[]? discriminator;

    public NameTable(Layout layout)
    {
        List<Field> fields = layout.Flatten();
        foreach (Field field in fields)
        {
            if (field.IsInline)
                CatchAll ??= field;
            else
                entries.Add(new Entry(field.Name, field));
        }

        foreach (Field field in fields)
        {
            foreach (string alias in field.Tag.Aliases)
                entries.Add(new Entry(field.Owner!.Prefix + alias, field));
        }

        // Or else a hidden member's key would get into the dictionary, and be written from there.
        foreach (Field hidden in CatchAll is null ? [] : layout.Fields)
        {
            if (hidden is { IsSkipped: true, Member.IsHidden: true })
                entries.Add(new Entry(hidden.Name, hidden));
        }

        isExact = layout.Has(Habits.ExactNames);
        discriminator = layout.DiscriminatorField?.Utf8Name;
        buckets = new Entry?[BitOperations.RoundUpToPowerOf2((uint)(entries.Count * 4) + 1)];
        for (int i = entries.Count - 1; i >= 0; i--)
        {
            ref Entry? bucket = ref buckets[Bucket(entries[i].Utf8)];
            entries[i].Next = bucket;
            bucket = entries[i];
            hasNonAsciiNames |= entries[i].Utf8.Length != entries[i].Text.Length;
        }
    }

    /// <summary>The inline dictionary that takes the unknown keys.</summary>
    public Field? CatchAll { get; }

    public static bool Matches(ReadOnlySpan<byte> key, ReadOnlySpan<byte> name, bool caseSensitive) =>
        key.SequenceEqual(name) || (!caseSensitive && Ascii.EqualsIgnoreCase(key, name));

    /// <summary>Whether this is the key that names the object's case, in a union.</summary>
    public bool IsDiscriminator(ReadOnlySpan<byte> key, in Pass pass) =>
        discriminator is not null && Matches(key, discriminator, pass.Has(PassOptions.CaseSensitive));

    public Field? Find(ReadOnlySpan<byte> key, bool caseSensitive)
    {
        Entry? first = buckets[Bucket(key)];
        for (Entry? entry = first; entry is not null; entry = entry.Next)
        {
            if (key.SequenceEqual(entry.Utf8))
                return entry.Field;
        }

        if (caseSensitive || isExact)
            return null;

        for (Entry? entry = first; entry is not null; entry = entry.Next)
        {
            if (Ascii.EqualsIgnoreCase(key, entry.Utf8))
                return entry.Field;
        }

        return hasNonAsciiNames && key.Length <= LongestFoldedName ? FindFolded(key) : null;
    }

    public Field? Find(ReadOnlySpan<char> key, bool caseSensitive)
    {
        Field? folded = null;
        foreach (Entry entry in entries)
        {
            if (key.SequenceEqual(entry.Text))
                return entry.Field;
            if (!caseSensitive && !isExact && key.Equals(entry.Text, StringComparison.OrdinalIgnoreCase))
                folded ??= entry.Field;
        }

        return folded;
    }

    public string? Nearest(string key) => NearestName.Find(key, entries.ConvertAll(entry => entry.Text));

    // Blind to ASCII letter case, so that one chain holds every spelling of a name.
    private int Bucket(ReadOnlySpan<byte> key)
    {
        if (key.IsEmpty)
            return 0;

        uint sample = (uint)(key[0] | (key[key.Length >> 1] << 8) | (key[^1] << 16)) | 0x202020;
        return (int)(((sample + ((uint)key.Length << 24)) * 0x9E3779B97F4A7C15) >> 40) & (buckets.Length - 1);
    }

    private Field? FindFolded(ReadOnlySpan<byte> key)
    {
        Span<char> text = stackalloc char[LongestFoldedName];
        return Find(text[..Encoding.UTF8.GetChars(key, text)], caseSensitive: false);
    }

    private sealed class Entry(string text, Field field)
    {
        public readonly string Text = text;
        public readonly byte[] Utf8 = Encoding.UTF8.GetBytes(text);
        public readonly Field Field = field;
        public Entry? Next;
    }
}
