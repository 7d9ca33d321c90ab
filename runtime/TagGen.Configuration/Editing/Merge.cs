namespace TagGen.Editing;

/// <summary>How much an update writes. Each is tried only if the one before does not load as the new value.</summary>
internal enum Thoroughness
{
    /// <summary>What differs. A member that <c>omitempty</c> leaves out is removed.</summary>
    Least,

    /// <summary>Such a member is written, since its default would come back otherwise.</summary>
    EmptyMembers,

    /// <summary>A new container and a list of scalars are written whole, as an initialized dictionary and a set need.</summary>
    WholeValues,

    /// <summary>An object with a change gets all of its keys, as a union's other case may have other defaults.</summary>
    EveryKey,
}

/// <summary>
/// A three-way merge. <c>old</c> is what the file loads as and <c>wanted</c> is the new value, both as TagGen writes them, so
/// they differ exactly where something has changed. Those changes are made in <c>file</c>, whose other keys neither of them has.
/// </summary>
internal sealed class Merge(FileEditor editor, ILookup<string, string> aliases, Thoroughness thoroughness)
{
    private const string SharedByAlias = "cannot be changed, since an alias shares it with another place; edit the file by hand";

    public void Apply(SyntaxValue file, SyntaxValue old, SyntaxValue wanted)
    {
        if (!TryChange(file, old, wanted, ""))
            throw Refusal(file, "", "is of another kind than the new one");
    }

    private static string Below(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    // A number that the file has in quotes keeps them.
    private static SyntaxValue QuotedLike(SyntaxValue file, SyntaxValue? old, SyntaxValue wanted)
    {
        if (!file.IsString || !IsBare(old) || !IsBare(wanted))
            return wanted;

        SyntaxValue quoted = wanted.With([]);
        quoted.Raw = $"\"{wanted.Raw}\"";
        quoted.IsString = true;
        return quoted;
    }

    private static bool IsBare(SyntaxValue? value) => value is { Kind: SyntaxKind.Scalar, IsString: false, IsNull: false };

    private static Dictionary<string, SyntaxValue> ByKey(SyntaxValue? map) =>
        (map?.Kind == SyntaxKind.Map ? map.Entries : []).DistinctBy(entry => entry.Key)
            .ToDictionary(entry => entry.Key, entry => entry.Value);

    private bool TryChange(SyntaxValue file, SyntaxValue? old, SyntaxValue wanted, string path)
    {
        if (old?.Fingerprint == wanted.Fingerprint)
            return true;
        if (file.IsAlias || file.IsShared)
            throw Refusal(file, path, SharedByAlias);

        (file, old) = editor.Reconcile(file, old);
        if (file.Kind == wanted.Kind && editor.CanEditInside(file, wanted))
        {
            if (file.Kind == SyntaxKind.Map)
                return Rearrange(file, ChangeMembers(file, old, wanted, path), path);
            if (file.Kind == SyntaxKind.List && AreParallel(file, old))
                return Rearrange(file, ChangeElements(file, old?.Entries ?? [], wanted, path), path);
        }

        RefuseShared(file, path);
        if (file.Kind == SyntaxKind.List && editor.GroupsByName)
            throw Refusal(file, path, "is in the file more often than it was read, so it is unclear which one to change");

        return editor.TryReplace(file, file.IsNull ? Differing(old, wanted) : QuotedLike(file, old, wanted));
    }

    private bool AreParallel(SyntaxValue file, SyntaxValue? old) => file.Entries.Count == (old?.Entries.Count ?? 0)
        && (thoroughness < Thoroughness.WholeValues || file.Entries.Exists(element => element.Value.Kind != SyntaxKind.Scalar));

    private Rearrangement ChangeMembers(SyntaxValue file, SyntaxValue? old, SyntaxValue wanted, string path)
    {
        Dictionary<string, SyntaxValue> oldValues = ByKey(old);
        Dictionary<string, SyntaxValue> wantedValues = ByKey(wanted);
        ILookup<string, SyntaxEntry> present = MatchKeys(file, [.. oldValues.Keys, .. wantedValues.Keys]);
        var change = new Rearrangement();
        change.Removed.UnionWith(oldValues.Keys.Where(key => !wantedValues.ContainsKey(key)).SelectMany(key => present[key]));

        SyntaxEntry? previous = null;
        foreach (SyntaxEntry member in wanted.Entries)
        {
            SyntaxValue? before = oldValues.GetValueOrDefault(member.Key);
            SyntaxEntry? written = present[member.Key].LastOrDefault();
            if (written is not null && TryChange(written.Value, before, member.Value, Below(path, member.Key)))
            {
                previous = written;
            }
            else if (written is not null)
            {
                change.Removed.UnionWith(present[member.Key]);
                change.Added.Add((previous, member));
            }
            else if (before?.Fingerprint != member.Value.Fingerprint || (thoroughness == Thoroughness.EveryKey && path != ""))
            {
                // A key of its own would hide the inherited one, with all the unknown keys in that.
                if (file.Inherits(member.Key) && member.Value.Holds(value => value.Kind == SyntaxKind.Map))
                    throw Refusal(file, Below(path, member.Key), SharedByAlias);

                change.Added.Add((previous, member.With(Differing(before, member.Value))));
            }
        }

        // At the front, a new key would come between the first one and its comment.
        SyntaxEntry? end = editor.GroupsByName ? null : file.Entries.FindLast(entry => !change.Removed.Contains(entry));
        for (int i = 0; i < change.Added.Count; i++)
            change.Added[i] = (change.Added[i].After ?? end, change.Added[i].Entry);

        return change;
    }

    /// <summary>The file's entries under the keys that TagGen writes. As in reading, the exact spelling wins.</summary>
    private ILookup<string, SyntaxEntry> MatchKeys(SyntaxValue file, HashSet<string> keys)
    {
        HashSet<string> exact = [.. file.Entries.Select(entry => entry.Key).Where(keys.Contains)];
        var byFolded = new Dictionary<string, string>();
        foreach (string key in keys.Where(key => !exact.Contains(key)))
        {
            foreach (string spelling in aliases[key].Prepend(key))
                byFolded.TryAdd(editor.Folded(spelling), key);
        }

        return file.Entries.ToLookup(entry =>
            exact.Contains(entry.Key) ? entry.Key : byFolded.GetValueOrDefault(editor.Folded(entry.Key), entry.Key));
    }

    private Rearrangement ChangeElements(SyntaxValue file, List<SyntaxEntry> old, SyntaxValue wanted, string path)
    {
        int[] pairs = editor.SpellsIndexes
            ? ListAlignment.ByIndex(old.Count, wanted.Entries.Count)
            : ListAlignment.Of(old, wanted.Entries);
        List<int> unpaired = [.. Enumerable.Range(0, old.Count).Except(pairs)];
        var change = new Rearrangement();
        change.Removed.UnionWith(unpaired.Select(index => file.Entries[index]));

        SyntaxEntry? previous = null;
        foreach ((SyntaxEntry element, int index) in wanted.Entries.Zip(pairs))
        {
            string place = editor.GroupsByName && old.Count == 1 ? path : $"{path}[{index}]";
            if (index < 0)
            {
                int moved = unpaired.FindIndex(other => old[other].Value.Fingerprint == element.Value.Fingerprint);
                change.Added.Add((previous, moved < 0 ? element : Moved(file.Entries[unpaired[moved]], element)));
            }
            else if (TryChange(file.Entries[index].Value, old[index].Value, element.Value, place))
            {
                previous = file.Entries[index];
            }
            else
            {
                change.Removed.Add(file.Entries[index]);
                change.Added.Add((previous, element));
            }
        }

        return change;
    }

    private SyntaxEntry Moved(SyntaxEntry written, SyntaxEntry element) =>
        new("", "", element.Start, element.Value) { Verbatim = editor.Source.Text[written.Start..written.End] };

    /// <summary>The part of a value that has to be written where the file has only defaults.</summary>
    private SyntaxValue Differing(SyntaxValue? old, SyntaxValue wanted)
    {
        if (thoroughness >= Thoroughness.WholeValues || old?.Kind != wanted.Kind)
            return wanted;
        if (wanted.Kind == SyntaxKind.List && editor.GroupsByName && old.Entries is [var before] && wanted.Entries is [var only])
            return wanted.With([only.With(Differing(before.Value, only.Value))]);
        if (wanted.Kind != SyntaxKind.Map)
            return wanted;

        Dictionary<string, SyntaxValue> oldValues = ByKey(old);
        return wanted.With(wanted.Entries
            .Where(member => oldValues.GetValueOrDefault(member.Key)?.Fingerprint != member.Value.Fingerprint)
            .Select(member => member.With(Differing(oldValues.GetValueOrDefault(member.Key), member.Value))));
    }

    private bool Rearrange(SyntaxValue container, Rearrangement change, string path)
    {
        foreach (SyntaxEntry removed in change.Removed)
            RefuseShared(removed.Value, removed.Key.Length == 0 ? path : Below(path, removed.Key));
        if (!change.IsEmpty)
            editor.Rearrange(container, change);

        return true;
    }

    private void RefuseShared(SyntaxValue doomed, string path)
    {
        if (doomed.Holds(value => value.IsShared))
            throw Refusal(doomed, path, SharedByAlias);
    }

    private TagException Refusal(SyntaxValue place, string path, string predicate) => new(new TagErrors(new TagError
    {
        Kind = TagErrorKind.Type,
        Message = $"{(path.Length == 0 ? "the value" : path)} {predicate}",
        Path = path,
        Line = editor.Source.LineOf(place.Start),
        Column = editor.Source.ColumnOf(place.Start) + 1,
    }));
}
