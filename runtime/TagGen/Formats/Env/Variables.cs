using System.Collections;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>Reads a value from a set of variables.</summary>
internal static class Variables
{
    /// <summary>The variables of this process.</summary>
    public static List<Variable> OfProcess()
    {
        var pairs = new List<KeyValuePair<string, string>>();
        foreach (DictionaryEntry entry in Environment.GetEnvironmentVariables())
            pairs.Add(new((string)entry.Key, entry.Value as string ?? ""));

        // The system gives them in no fixed order.
        pairs.Sort(static (left, right) => string.CompareOrdinal(left.Key, right.Key));
        return From(pairs);
    }

    /// <summary>Variables whose names are their sources.</summary>
    public static List<Variable> From(IEnumerable<KeyValuePair<string, string>> pairs)
    {
        var variables = new List<Variable>();
        foreach ((string name, string? value) in pairs)
        {
            if (value is not null)
                variables.Add(new Variable(name, value, new Position(0, Source: name)));
        }

        return variables;
    }

    /// <inheritdoc cref="Read{T, TShape}(VariableSet, string, Field, ref Pass, T)"/>
    public static T Read<T, TShape>(
        IReadOnlyList<Variable> variables, string prefix, Field root, ref Pass pass, T? existing, out List<Variable> unused)
        where TShape : IShape<T>
    {
        using var set = VariableSet.Of(variables);
        T value = Read<T, TShape>(set, prefix, root, ref pass, existing);
        unused = [];
        for (int i = 0; i < variables.Count; i++)
        {
            if (!set[i].Has(VariableTraits.Used | VariableTraits.NoValue))
                unused.Add(variables[i]);
        }

        return value;
    }

    /// <summary>
    /// Reads the variables under a prefix, which may be empty or end in a separator, by the names of the root's format. When the
    /// pass merges, only the members that have a variable are touched, and a null object is built only if one names a part of it.
    /// </summary>
    public static T Read<T, TShape>(VariableSet variables, string prefix, Field root, scoped ref Pass pass, T? existing)
        where TShape : IShape<T>
    {
        if (root.Kind is not (ValueKind.Object or ValueKind.Union or ValueKind.Map or ValueKind.Dynamic))
        {
            pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);
            return existing!;
        }

        if (pass.Reuse != Reuse.None)
            pass.Claims ??= new(ReferenceEqualityComparer.Instance);

        int count = variables.Close();
        ReadOnlySpan<byte> stem = variables.TextOf(variables.Store(VariableNames.Stem(prefix)));
        var reader = new VariableReader(variables, Gather(variables, stem, pass), pass);
        T value = RootCalls.Read<VariableReader, T, TShape>(ref reader, existing, root);
        pass = reader.Pass;
        for (int i = 0; i < count && pass.Has(PassOptions.RejectUnknown); i++)
        {
            if (variables[i].Has(VariableTraits.Used | VariableTraits.NoValue))
                continue;

            ReadOnlySpan<byte> name = variables.NameOf(i);
            ReportUnknown(Encoding.UTF8.GetString(name[RestOf(name, stem, pass)..]), root, ref pass, variables.PositionOf(i));
        }

        return value;
    }

    /// <summary>Starts the paths of the pass's errors with the prefix, so that they are the variables' whole names.</summary>
    public static void NameInFull(in Pass pass, string prefix)
    {
        if (pass.Tracker?.Errors is not { } errors)
            return;

        string start = EnvProfile.Start(prefix);
        for (int i = 0; i < errors.Count; i++)
        {
            TagError error = errors[i];
            if (error.Path.Length == 0)
                continue;

            string message = error.Message.StartsWith(error.Path, StringComparison.Ordinal)
                ? start + error.Message
                : error.Message;
            string path = start + error.Path;
            errors[i] = error with { Path = path, Message = message, Source = error.Source == path ? null : error.Source };
        }
    }

    /// <summary>The value as UTF-8, or null if it holds half of a surrogate pair.</summary>
    public static byte[]? ToUtf8(string value)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(value);
        return Encoding.UTF8.GetString(bytes) == value ? bytes : null;
    }

    /// <summary>The variables under the prefix. The others are none of ours, so they count as used.</summary>
    private static VariableGroup Gather(VariableSet variables, ReadOnlySpan<byte> stem, scoped in Pass pass)
    {
        var all = new VariableGroup(0, 0) { Role = GroupRole.Root };
        variables.Rests.Reserve(variables.Count);
        for (int i = 0; i < variables.Count; i++)
        {
            int rest = RestOf(variables.NameOf(i), stem, pass);
            if (rest < 0 || rest == variables[i].Name.Length)
            {
                variables[i].Traits |= VariableTraits.Used;
                continue;
            }

            variables.Rests.Add(new VariableRest(i, rest));
            all.FirstBelow = all.HasBelow ? all.FirstBelow : i;
            all.End++;
        }

        return all;
    }

    private static int RestOf(ReadOnlySpan<byte> name, ReadOnlySpan<byte> stem, scoped in Pass pass) =>
        stem.IsEmpty ? 0 : VariableNames.Match(name, 0, stem, pass.Has(PassOptions.CaseSensitive), out _);

    private static void ReportUnknown(string key, Field root, ref Pass pass, Position position)
    {
        if (root.Kind == ValueKind.Object)
            KeyedObjects.ReportUnknown(key, root.Layout, ref pass, position);
        else
            pass.ReportAt(PathStep.Under(key), TagErrorKind.Unknown, "is not a known key", position);
    }
}
