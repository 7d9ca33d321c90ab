using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>
/// Finds the settings among a program's arguments. Those without two dashes, and all after <c>--</c>, are not ours.
/// </summary>
internal static class Arguments
{
    /// <param name="arguments">All of the program's.</param>
    /// <param name="root">The type of the settings, which tells a switch from a name that takes a value.</param>
    /// <param name="errors">Takes the names that lack their value.</param>
    public static List<Variable> Parse(string[] arguments, Field root, List<TagError> errors)
    {
        var places = new NamedPlaces(root);
        var variables = new List<Variable>();
        for (int i = 0; i < arguments.Length && arguments[i] != "--"; i++)
        {
            if (!IsName(arguments[i]))
                continue;

            string[] halves = arguments[i].Split('=', 2);
            string name = halves[0][2..];
            var position = new Position(0, Source: halves[0]);
            Field? place = places.Find(name);
            string? next = arguments.ElementAtOrDefault(i + 1);
            if (halves.Length == 2)
                Add(variables, new Variable(name, halves[1], position), place);
            else if (next is not null && IsValueFor(place, next))
                Add(variables, new Variable(name, arguments[++i], position), place);
            else if (place?.Kind is null or ValueKind.Boolean or ValueKind.Dynamic or ValueKind.Object or ValueKind.Union)
                Add(variables, new Variable(name, "true", position), place);
            else
                errors.Add(position.Error(TagErrorKind.Missing, $"{name} needs a value") with { Path = name });
        }

        return variables;
    }

    private static bool IsName(string argument) => argument.StartsWith("--", StringComparison.Ordinal);

    // In "--debug input.txt", the file is the program's own argument.
    private static bool IsValueFor(Field? place, string next) =>
        !IsName(next) && (place?.Kind != ValueKind.Boolean || BooleanScalar.TryParse(Encoding.UTF8.GetBytes(next), out _));

    /// <summary>As with any program, a repeated argument adds to a collection, and otherwise the last one counts.</summary>
    private static void Add(List<Variable> variables, Variable variable, Field? place)
    {
        int index = variables.FindIndex(earlier => earlier.Name == variable.Name);
        if (index < 0)
            variables.Add(variable);
        else if (place?.Kind is not (ValueKind.List or ValueKind.Map) || variables[index].Value == "" || variable.Value == "")
            variables[index] = variable;
        else if (IsJson(variables[index]) || IsJson(variable))
            variables.Add(variable);
        else
            variables[index] = variable with { Value = $"{variables[index].Value},{variable.Value}" };
    }

    // A JSON list is whole, so the reader reports a second argument beside it.
    private static bool IsJson(Variable variable) => variable.Value.AsSpan().Trim() is ['[', .., ']'] or ['{', .., '}'];
}
