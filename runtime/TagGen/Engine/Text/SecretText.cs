using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Turns secrets into what a file holds of them, and back. A path is the C# names below the root.</summary>
internal interface ISecretStore
{
    /// <summary>Whether it is an error if a secret is left readable.</summary>
    bool Encrypts { get; }

    string Seal(string secret, string path);

    /// <summary>When the text cannot be opened, it comes back as it is, with the reason.</summary>
    (string Secret, string? Problem) Open(string stored, string path);
}

/// <summary>
/// Applies a careful pass's <see cref="ISecretStore"/> to the strings in or under a secret member. This happens at the wire, so
/// that no constructor or setter sees a ciphertext.
/// </summary>
internal static class SecretText
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Seal(in Pass pass, string text, Field field) =>
        pass.Tracker is { Secrets: { } store, IsInSecret: true } tracker && !field.IsKey ? store.Seal(text, tracker.Path) : text;

    /// <summary>What cannot be opened is set aside, since a later layer may replace it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Open(in Pass pass, string text, Field field)
    {
        if (pass.Tracker is not { Secrets: { } store, IsInSecret: true } tracker || field.IsKey)
            return text;

        (string secret, string? problem) = store.Open(text, tracker.Path);
        if (problem is not null)
            tracker.SetValueAside(problem);

        return secret;
    }

    /// <summary>Reports a place that is secret, if anything in it would travel past <see cref="Seal"/>.</summary>
    public static void CheckSealable(ref Pass pass, Field place)
    {
        if (pass.Tracker is not { Secrets.Encrypts: true, IsInSecret: true })
            return;

        for (int depth = 0; place.Kind is ValueKind.List or ValueKind.Map; place = place.Element)
            depth = Values.Deeper(depth);
        if (place.IsKey)
            pass.Report(TagErrorKind.Type, "has a secret for a key, which cannot be stored encrypted");
        else if (place.Kind is not (ValueKind.String or ValueKind.Object or ValueKind.Union))
            pass.Report(TagErrorKind.Type, "is secret but no string, so it cannot be stored encrypted");
    }
}
