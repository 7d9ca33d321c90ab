using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// Applies a careful pass's <see cref="ISecretStore"/> to the strings in or under a secret member. This happens at the wire, so
/// that no constructor or setter sees a ciphertext.
/// </summary>
internal static class SecretText
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Seal(in Pass pass, string text, Field field) =>
        pass.Tracker is SealingTracker { IsInSecret: true } tracker && !field.IsKey ? tracker.Seal(text) : text;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Open(in Pass pass, string text, Field field) =>
        pass.Tracker is LayerTracker { IsInSecret: true } tracker && !field.IsKey ? tracker.Open(text) : text;

    /// <summary>Reports a place that is secret, if anything in it would be written without <see cref="Seal"/>.</summary>
    public static void CheckSealable(ref Pass pass, Field place)
    {
        if (pass.Tracker is not SealingTracker { IsInSecret: true } tracker)
            return;

        tracker.HasMetSecret = true;
        if (!tracker.Encrypts)
            return;

        for (int depth = 0; place.Kind is ValueKind.List or ValueKind.Map; place = place.Element)
            depth = Values.Deeper(depth);
        if (place.IsKey)
            pass.Report(TagErrorKind.Type, "has a secret for a key, which cannot be stored encrypted");
        else if (place.Kind is not (ValueKind.String or ValueKind.Object or ValueKind.Union))
            pass.Report(TagErrorKind.Type, "is secret but no string, so it cannot be stored encrypted");
    }
}
