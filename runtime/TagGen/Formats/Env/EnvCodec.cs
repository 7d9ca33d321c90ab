using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Formats.Env;

namespace TagGen;

/// <summary>
/// A .env file: lines of <c>NAME=value</c>, with <c>export</c>, quotes, comments and <c>${NAME}</c>. It holds one object.
/// </summary>
public sealed record EnvCodec : TextCodec
{
    /// <summary>The default options.</summary>
    public static EnvCodec Default { get; } = new();

    /// <summary>What every name starts with, such as <c>APP</c>. Other variables are ignored. By default, nothing.</summary>
    public string Prefix { get; init => field = value ?? ""; } = "";

    /// <summary>
    /// Gives the value of a <c>${NAME}</c> that no earlier line sets, or null. By default it asks the environment of the
    /// process; for a file that is not trusted with that, set it to null.
    /// </summary>
    public Func<string, string?>? Lookup { get; init; } = Environment.GetEnvironmentVariable;

    internal override FormatProfile Profile => EnvProfile.Instance;

    internal override void Write<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root)
    {
        if (pass.Joiner is { Count: > 0 })
        {
            pass.Stop(TagErrorKind.Type, EnvProfile.OnlyObjects);
            return;
        }

        var writer = new EnvWriter(output, pass, VariableNames.Stem(Prefix));
        TShape.Write(ref writer, value, root);
        writer.Dispose();
        output = writer.Output;
        pass = writer.Pass;
        if (pass.IsFaulty)
            Variables.NameInFull(pass, Prefix);
    }

    internal override T Read<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where T : default
    {
        using var variables = VariableSet.ForFile(input, Lookup);
        EnvParser.Parse(input, variables, ref pass);
        if (pass.IsStopped)
            return default!;

        T value = Variables.Read<T, TShape>(variables, Prefix, root, ref pass, existing);
        Variables.NameInFull(pass, Prefix);
        return value;
    }

    internal override ItemSplitter CreateSplitter(Field item) => new WholeSplitter();
}
