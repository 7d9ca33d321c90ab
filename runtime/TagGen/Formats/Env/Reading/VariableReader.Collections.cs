using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

// Lists and dictionaries. Their items have variables of their own, or are joined in the variable of the whole.
internal ref partial struct VariableReader
{
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        bool hasIndexes = false, isWhole = current.HasOwn && !text[Ascii.Trim(text)].IsEmpty;
        foreach (ref VariableRest rest in variables.Rests.Between(current.Start, current.End))
        {
            int index = TryRoute(rest, out VariableRouter router) ? router.FindIndex(field, rest.Start, out rest.NextStart) : -1;
            rest.Slot = index < 0 ? VariableRest.NoSlot : Math.Min(index, VariableRest.NoSlot - 1);
            hasIndexes |= index >= 0;
        }

        if (isWhole && hasIndexes)
        {
            pass.Report(TagErrorKind.Duplicate, "is set both as a whole and by index", Position);
            MarkUsed();
        }

        joined = default;
        if (HasJsonFor(field))
            return BeginJsonList(ref frame, field);

        OpenJoined(field);
        Open(ref frame);
        RefuseGap(ref frame);
        return true;
    }

    public bool NextElement(ref ReadFrame frame, Field field)
    {
        if (JsonCursor(ref frame) >= 0)
            return NextJsonElement(ref frame);

        if (joined.HasNext)
            EnterJoined(field, isKey: false);
        else if (NextRest(ref frame) < EndOfRests(ref frame))
            Enter(ref frame, (int)NextSlot(ref frame)++);
        else
            return false;

        return !pass.IsStopped;
    }

    public bool BeginMap(ref ReadFrame frame, Field field)
    {
        KeepsCase(ref frame) = field.IsInline || current.Role == GroupRole.Root || field.Profile != EnvProfile.Instance ? 1 : 0;
        joined = default;
        if (HasJsonFor(field))
            TryUnpack(field);
        else
            OpenJoined(field);

        Span<VariableRest> rests = variables.Rests.Between(current.Start, current.End);
        KeyIndex keys = default;
        for (int i = 0; i < rests.Length; i++)
        {
            ref VariableRest rest = ref rests[i];
            rest.Slot = TryFindKey(ref rest, field) ? FirstWithKey(ref frame, field, rests, i, ref keys) : VariableRest.NoSlot;
        }

        keys.Clear();
        Open(ref frame);
        return true;
    }

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        if (joined.HasNext)
        {
            EnterJoined(field, isKey: true);
            if (joined.IsAfterKey(Separators.Of(field)))
                return !pass.IsStopped;

            pass.Report(TagErrorKind.Type, Separators.Of(field).NoKeySeparator, Position);
        }

        joined = default;
        if (NextRest(ref frame) == EndOfRests(ref frame))
            return false;

        VariableRest first = FirstRest(ref frame);
        EnterPart(first.Variable, KeyOf(ref frame, field, first), isQuoted: true);
        return !pass.IsStopped;
    }

    public void BeginValue(ref ReadFrame frame, Field field)
    {
        if (joined.HasNext)
        {
            EnterJoined(field, isKey: false);
            return;
        }

        // As in every format, the last value of a dictionary's key wins.
        Enter(ref frame, FirstRest(ref frame).Slot);
        current.IsRepeated = false;
    }

    /// <summary>For a dictionary: 1 if keys in capitals stay so, and otherwise 0.</summary>
    private static ref long KeepsCase(ref ReadFrame frame) => ref frame.State;

    private readonly VariableRest FirstRest(ref ReadFrame frame) =>
        variables.Rests.Between(NextRest(ref frame), EndOfRests(ref frame))[0];

    /// <summary>Takes up the items that are joined in the variable of the collection itself.</summary>
    private void OpenJoined(Field field)
    {
        if (!TryTakeOwn() || text[Ascii.Trim(text)].IsEmpty)
            return;

        if (JoinedText.CanJoin(field))
            joined = new JoinedItems(current.Own, text);
        else
            pass.Report(TagErrorKind.Type, "has parts, so it needs JSON or a variable for each of them", Position);
    }

    private void EnterJoined(Field field, bool isKey)
    {
        ReadOnlySpan<byte> part = joined.Next(Separators.Of(field), isKey, variables, out bool isQuoted);
        EnterPart(joined.Variable, part, isQuoted);
    }

    /// <summary>Ends a list before the first index that is missing.</summary>
    private void RefuseGap(ref ReadFrame frame)
    {
        Span<VariableRest> rests = variables.Rests.Between(NextRest(ref frame), EndOfRests(ref frame));
        for (int i = 0, next = 0; i < rests.Length; next = rests[i++].Slot + 1)
        {
            if (rests[i].Slot <= next)
                continue;

            pass.ReportAt(PathStep.At(next), TagErrorKind.Missing, "is missing; indexes start at 0 and have no gaps", Position);
            EndOfRests(ref frame) = NextRest(ref frame) + i;
            foreach (VariableRest skipped in rests[i..])
                variables[skipped.Variable].Traits |= VariableTraits.Used;

            return;
        }
    }

    private readonly bool TryFindKey(ref VariableRest rest, Field map)
    {
        // The name of a JSON property is all key, whatever it holds.
        ref VariableEntry entry = ref variables[rest.Variable];
        rest.NextStart = entry.Name.Length;
        if (IsJsonKey(rest))
            return rest.Variable != current.Own;
        if (!TryRoute(rest, out VariableRouter router) || router.FindKeyEnd(map, rest.Start) is not (>= 0 and int end))
            return false;

        rest.NextStart = VariableNames.RestAfter(variables.TextOf(entry.Name), end);
        return true;
    }

    private readonly bool IsJsonKey(VariableRest rest) =>
        rest.Start == 0 && variables[rest.Variable].Has(VariableTraits.FromJson);

    /// <summary>The first of the rests that has the key of this one. As slots, those keep the entries in order.</summary>
    private readonly int FirstWithKey(
        ref ReadFrame frame, Field map, scoped Span<VariableRest> rests, int index, ref KeyIndex keys)
    {
        // The variables of one entry nearly always follow each other.
        ReadOnlySpan<byte> key = KeyOf(ref frame, map, rests[index]);
        if (rests[..index] is [.., { Slot: not VariableRest.NoSlot } last] && key.SequenceEqual(KeyOf(ref frame, map, last)))
            return last.Slot;

        int hash = KeyIndex.Hash(0, key), probe = hash;
        while (keys.NextCandidate(hash, 0, ref probe) is > 0 and int entry)
        {
            if (key.SequenceEqual(KeyOf(ref frame, map, rests[entry - 1])))
                return entry - 1;
        }

        keys.Add(hash, 0, index + 1);
        return index;
    }

    private readonly ReadOnlySpan<byte> KeyOf(scoped ref ReadFrame frame, Field map, VariableRest rest)
    {
        ReadOnlySpan<byte> name = variables.NameOf(rest.Variable);
        if (IsJsonKey(rest))
            return name;

        // After a separator, a dash before a number is its sign.
        bool isNegative = map.Key.Kind.IsNumber && name[..rest.Start] is [.., (byte)'_' or (byte)'.' or (byte)':', (byte)'-'];
        ReadOnlySpan<byte> key = name[(isNegative ? rest.Start - 1 : rest.Start)..rest.NextStart];
        key = rest.NextStart < name.Length ? key.TrimEnd("_.-:"u8) : key;
        bool isFolded = KeepsCase(ref frame) == 0 && map.Key.Kind == ValueKind.String && VariableNames.IsInCapitals(key);
        return isFolded ? InSmallLetters(key) : key;
    }

    private readonly ReadOnlySpan<byte> InSmallLetters(ReadOnlySpan<byte> key)
    {
        int start = variables.StoredLength;
        for (int length; !key.IsEmpty; key = key[length..])
        {
            Rune.DecodeFromUtf8(key, out Rune character, out length);
            variables.Advance(Rune.ToLowerInvariant(character).EncodeToUtf8(variables.Reserve(4)));
        }

        return variables.TextOf(variables.StoredSince(start));
    }
}
