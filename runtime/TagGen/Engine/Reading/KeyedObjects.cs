using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>A reader whose objects are maps with names for keys. <see cref="KeyedObjects"/> does the rest for it.</summary>
internal interface IKeyedReader<TSelf> : IFormatReader<TSelf>
    where TSelf : IKeyedReader<TSelf>, allows ref struct
{
    Bookmark Bookmark { get; set; }

    static bool IFormatReader<TSelf>.TellsKinds => true;

    static Looseness IFormatReader<TSelf>.LoosenessOf(ref TSelf reader, Field field, Looseness skipped) =>
        Leniency.Look(ref reader, field, skipped);

    /// <summary>Opens a map. When the next value is none, reports that and steps over it.</summary>
    bool OpenEntries(ref ReadFrame frame, Field field);

    /// <summary>Moves to a key. False closes the map.</summary>
    bool NextEntry(ref ReadFrame frame);

    /// <summary>Reads a key of any type as UTF-8, which lasts until the next value is read.</summary>
    ReadOnlySpan<byte> ReadKey();

    /// <summary>Steps over a value, checking all of it.</summary>
    void Skip();
}

/// <summary>
/// Matches keys to members: letter case, aliases, duplicates, unknown keys, inline members and discriminators. An inline
/// member reads the object around it once more, and takes only its own keys.
/// </summary>
internal static class KeyedObjects
{
    public static bool Begin<TReader>(ref TReader reader, ref ObjectFrame frame, Field field)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        frame.Start = reader.Bookmark;
        return reader.OpenEntries(ref frame.Entries, field);
    }

    public static Field? NextMember<TReader>(ref TReader reader, ref ObjectFrame frame)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        while (frame.InlineTurn == 0 && !reader.Pass.IsStopped && reader.NextEntry(ref frame.Entries))
        {
            if (MatchKey(ref reader, ref frame) is { } member)
                return member;
        }

        return NextInline(ref reader, ref frame);
    }

    /// <summary>Reads a key. If it is not to be read as a member of this layout, steps over its value too.</summary>
    public static Field? MatchKey<TReader>(ref TReader reader, ref ObjectFrame frame)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        Position position = ReadSteps.Here(ref reader);
        ReadOnlySpan<byte> key = reader.ReadKey();
        Field? member = Match(key, ref frame, ref reader.Pass, position);
        reader.BeginValue(ref frame.Entries, frame.Layout.Place);
        if (member is null)
            reader.Skip();

        return member;
    }

    /// <summary>Finds the member of this layout that a key names, and marks it seen. Null means: step over the value.</summary>
    public static Field? Match(scoped ReadOnlySpan<byte> key, ref ObjectFrame frame, ref Pass pass, Position position)
    {
        Layout layout = frame.Layout;
        Field? leaf = layout.Names.Find(key, pass.Has(PassOptions.CaseSensitive));
        if (leaf is null && (layout.Names.IsDiscriminator(key, pass) || (leaf = layout.Names.CatchAll) is null))
        {
            if (layout.InlinedBy is null && layout.Names.IsDiscriminator(key, pass))
                SeeDiscriminator(ref frame, ref pass, position);
            else if (layout.InlinedBy is null && (pass.Has(PassOptions.RejectUnknown) || layout.Has(Habits.Closed)))
                ReportUnknown(Encoding.UTF8.GetString(key), layout, ref pass, position);

            return null;
        }

        if (layout.FieldToward(leaf) is not { IsRead: true } member)
            return null;

        bool isFirst = frame.Seen.Add(member.Index);
        if (member.IsInline)
            return null;
        if (!isFirst && !pass.Has(PassOptions.AllowDuplicates))
        {
            pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, "is set twice", position);
            return null;
        }

        frame.Expected = member.Next;
        return member;
    }

    public static void ReportUnknown(string key, Layout layout, ref Pass pass, Position position)
    {
        string hint = pass.Tracker is not null && layout.Names.Nearest(key) is { } nearest ? $"; did you mean '{nearest}'?" : "";
        pass.ReportAt(PathStep.Under(key), TagErrorKind.Unknown, "is not a known key" + hint, position);
    }

    /// <summary>After the last key: goes back to the object's start for the next inline member that is to be read.</summary>
    public static Field? NextInline<TReader>(ref TReader reader, ref ObjectFrame frame)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        Field[] inlined = frame.Layout.Inlined;
        for (int turn = Math.Max(frame.InlineTurn, 1); turn <= inlined.Length && !reader.Pass.IsStopped; turn++)
        {
            Field member = inlined[turn - 1];
            if (frame.Seen.Contains(member.Index) || (member.IsBuiltWhenAbsent && reader.Pass.Reuse != Reuse.Merge))
            {
                frame.Seen.Add(member.Index);
                frame.InlineTurn = turn + 1;
                frame.Expected = null;
                reader.Bookmark = frame.Start;
                return member;
            }
        }

        return null;
    }

    /// <summary>Moves to the next key of a dictionary. An inline one gets only the keys that no member has.</summary>
    public static bool NextKey<TReader>(ref TReader reader, ref ReadFrame frame, Field field)
        where TReader : IKeyedReader<TReader>, allows ref struct
    {
        while (!reader.Pass.IsStopped && reader.NextEntry(ref frame))
        {
            if (!field.IsInline)
                return true;

            NameTable names = field.Owner!.Names;
            Bookmark start = reader.Bookmark;
            ReadOnlySpan<byte> key = reader.ReadKey();
            if (names.Find(key, reader.Pass.Has(PassOptions.CaseSensitive)) is null && !names.IsDiscriminator(key, reader.Pass))
            {
                reader.Bookmark = start;
                return true;
            }

            reader.BeginValue(ref frame, field);
            reader.Skip();
        }

        return false;
    }

    // The first one has chosen the case, so not even AllowDuplicates can let the last one win.
    private static void SeeDiscriminator(ref ObjectFrame frame, ref Pass pass, Position position)
    {
        if (frame.HasDiscriminator)
        {
            pass.ReportAt(
                PathStep.Under(frame.Layout.DiscriminatorField!.Name), TagErrorKind.Duplicate, "is set twice", position);
        }

        frame.HasDiscriminator = true;
    }
}
