using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>Environment variables, on every tagged type.</summary>
public static class EnvExtensions
{
    extension<T>(T)
        where T : ITagged<T>
    {
        /// <summary>
        /// Reads a value from the variables of this process, such as <c>APP_SERVER_PORT</c> under the prefix <c>APP</c>.
        /// </summary>
        /// <exception cref="TagException">
        /// Variables are missing or bad. All of them are reported, under their whole names.
        /// </exception>
        public static T FromEnv(string prefix = "") => Read<T>(prefix, VariableSet.Of(Variables.OfProcess()));

        /// <summary>Reads a value from the given variables, in place of those of the process.</summary>
        /// <exception cref="TagException">
        /// Variables are missing or bad. All of them are reported, under their whole names.
        /// </exception>
        public static T FromEnv(string prefix, IReadOnlyDictionary<string, string> variables) =>
            Read<T>(prefix, VariableSet.Of(variables));

        /// <summary>
        /// A table of the variables that this type reads, with their types, defaults and docs, for a help text.
        /// </summary>
        public static string EnvUsage(string prefix = "") => EnvTable.Print(T.Info.Root(EnvProfile.Instance), prefix);
    }

    private static T Read<T>(string prefix, VariableSet given)
        where T : ITagged<T>
    {
        using VariableSet variables = given;
        var tracker = new ErrorTracker(EnvProfile.Instance, T.Info.RootName, Codec.DefaultMaxErrors);
        var pass = new Pass(PassOptions.None, CompilerServices.Values.DefaultMaxDepth, tracker);
        T value = Variables.Read<T, T>(variables, prefix, T.Info.Root(EnvProfile.Instance), ref pass, default);
        Variables.NameInFull(pass, prefix);
        new TagErrors(tracker.Errors).ThrowIfAny();
        return value;
    }
}
