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

    /// <summary>
    /// Reads the variables under a prefix, and reports to the pass. When that merges, only the members that have a variable
    /// are touched, and a null object is built only if a variable names something in it.
    /// </summary>
    /// <param name="variables">All variables; those outside the prefix are passed over.</param>
    /// <param name="prefix">What the names start with, with or without a separator at its end. It may be empty.</param>
    /// <param name="root">The type, in the format whose member names are matched, as <see cref="VariableNames"/> says.</param>
    /// <param name="pass">The options, the tracker and what may be done with <paramref name="existing"/>.</param>
    /// <param name="existing">The value to read into.</param>
    /// <param name="unused">The variables under the prefix that name no member, in their order.</param>
    public static T Read<T, TShape>(
        IReadOnlyList<Variable> variables, string prefix, Field root, ref Pass pass, T? existing,
        out List<Variable> unused)
        where TShape : IShape<T>
    {
        var all = new VariableGroup();
        ReadOnlySpan<char> stem = VariableNames.Stem(prefix);
        foreach (Variable variable in variables)
        {
            int rest = stem.IsEmpty ? 0 : VariableNames.Match(variable.Name, 0, stem, pass.Has(PassOptions.CaseSensitive), out _);
            if (rest >= 0 && rest < variable.Name.Length)
                all.Below.Add(new(variable, rest));
        }

        if (pass.Reuse != Reuse.None)
            pass.Claims ??= new(ReferenceEqualityComparer.Instance);

        var reader = new VariableReader(all, pass);
        T value = existing!;
        if (root.Kind is ValueKind.Object or ValueKind.Union or ValueKind.Map or ValueKind.Dynamic)
            value = RootCalls.Read<VariableReader, T, TShape>(ref reader, existing, root);
        else
            reader.Pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);

        pass = reader.Pass;
        unused = [];
        foreach ((Variable variable, int rest) in all.Below)
        {
            if (reader.Used.Contains(variable) || variable.IsNull)
                continue;

            unused.Add(variable);
            if (pass.Has(PassOptions.RejectUnknown))
                ReportUnknown(variable, rest, root, ref pass);
        }

        return value;
    }

    /// <summary>Starts the paths of the pass's errors with the prefix, so that they are the variables' whole names.</summary>
    public static void NameInFull(in Pass pass, string prefix)
    {
        List<TagError> errors = pass.Tracker?.Errors ?? [];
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

    private static void ReportUnknown(Variable variable, int rest, Field root, ref Pass pass)
    {
        if (root.Kind == ValueKind.Object)
            KeyedObjects.ReportUnknown(variable.Name[rest..], root.Layout, ref pass, variable.Position);
        else
            pass.ReportAt(PathStep.Under(variable.Name[rest..]), TagErrorKind.Unknown, "is not a known key", variable.Position);
    }
}
