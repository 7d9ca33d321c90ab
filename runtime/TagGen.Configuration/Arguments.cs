using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>
/// Finds the settings among a program's arguments. Those without two dashes, and all after <c>--</c>, are not ours.
/// </summary>
internal static class Arguments
{
    public static List<Variable> Parse(string[] arguments)
    {
        var variables = new List<Variable>();
        for (int i = 0; i < arguments.Length && arguments[i] != "--"; i++)
        {
            if (!IsName(arguments[i]))
                continue;

            string[] halves = arguments[i].Split('=', 2);
            string value =
                halves.Length == 2 ? halves[1] : i + 1 < arguments.Length && !IsName(arguments[i + 1]) ? arguments[++i] : "true";

            // As with any program, the last of a repeated argument counts.
            variables.RemoveAll(earlier => earlier.Position.Source == halves[0]);
            variables.Add(new Variable(halves[0][2..], value, new Position(0, Source: halves[0])));
        }

        return variables;
    }

    private static bool IsName(string argument) => argument.StartsWith("--", StringComparison.Ordinal);
}
