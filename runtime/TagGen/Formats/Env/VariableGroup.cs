using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>A variable, and where the part of its name starts that is still to be matched.</summary>
internal readonly record struct VariableRest(Variable Variable, int Start);

/// <summary>The variables that make up one value.</summary>
internal sealed class VariableGroup
{
    /// <summary>The variables that name something within the value.</summary>
    public List<VariableRest> Below { get; } = [];

    /// <summary>The last variable that names the value itself.</summary>
    public Variable? Own { get; set; }

    /// <summary>Whether an earlier variable named the value too.</summary>
    public bool IsRepeated { get; set; }

    /// <summary>Whether <see cref="Own"/> is cut from a joined list or dictionary.</summary>
    public bool IsPart { get; init; }

    public Field? Member { get; init; }

    /// <summary>The key, when the value is an entry of a dictionary.</summary>
    public Variable? Key { get; init; }

    public bool IsEmptyText => Own is { Value: "", Fault: null } && Below.Count == 0;

    public Position Position => Own?.Position ?? (Below.Count > 0 ? Below[0].Variable.Position : default);

    public void Add(Variable variable, int rest)
    {
        if (rest < variable.Name.Length)
        {
            Below.Add(new(variable, rest));
            return;
        }

        // Two spellings that agree are a habit, as with http_proxy and HTTP_PROXY.
        IsRepeated |= Own is not null && (Own.Name == variable.Name || Own.Value != variable.Value);
        Own = variable;
    }
}
