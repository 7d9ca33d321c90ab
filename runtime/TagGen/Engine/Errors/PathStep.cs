using System.Globalization;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>One step down from the root: into a member, an element or a dictionary entry.</summary>
internal readonly record struct PathStep(MemberEntry? Member, int Index, string? Key)
{
    /// <summary>Holds a container's place in a path until its first member or element is known.</summary>
    public static PathStep None => new(null, -1, null);

    public static PathStep Into(MemberEntry member) => new(member, -1, null);

    public static PathStep At(int index) => new(null, index, null);

    public static PathStep Under(string key) => new(null, -1, key);

    /// <summary>Spells a path as the code does: <c>Order.Items[2].UnitPrice</c>.</summary>
    public static string InCode(string root, ReadOnlySpan<PathStep> steps)
    {
        var path = new StringBuilder(root);
        foreach (PathStep step in steps)
        {
            if (step.Member is not null)
                path.Append(path.Length > 0 ? "." : "").Append(step.Member.Name);
            else if (step.Key is not null)
                path.Append('[').Append(step.Key).Append(']');
            else if (step.Index >= 0)
                path.Append(CultureInfo.InvariantCulture, $"[{step.Index}]");
        }

        return path.ToString();
    }

    /// <summary>Spells a path as the format with this tag key does: <c>items[2].unit_price</c>.</summary>
    public static string OnWire(string key, char separator, ReadOnlySpan<PathStep> steps, bool tagsHoldNames = true)
    {
        var path = new StringBuilder();
        string prefix = "";
        foreach (PathStep step in steps)
        {
            ResolvedTag? tag = step.Member?.Resolve(key);
            if (tag is not null && tag.Has(TagFlags.Inline))
            {
                prefix += tag.Prefix;
            }
            else if ((tagsHoldNames ? tag?.Name : step.Member?.PolicyName) is var name && (name ?? step.Key) is { } part)
            {
                (path.Length > 0 ? path.Append(separator) : path).Append(prefix).Append(part);
                prefix = "";
            }
            else if (step.Index >= 0)
            {
                path.Append(CultureInfo.InvariantCulture, $"[{step.Index}]");
            }
        }

        return path.ToString();
    }

    /// <summary>The keys of a secret dictionary are part of its value.</summary>
    public static PathStep[] WithoutSecretKeys(ReadOnlySpan<PathStep> steps)
    {
        PathStep[] shown = [.. steps];
        for (int i = 0; i < shown.Length; i++)
            shown[i] = shown[i].Key is not null && AnyIsSecret(steps[..i]) ? Under(Codec.Redacted) : shown[i];

        return shown;
    }

    public static bool AnyIsSecret(ReadOnlySpan<PathStep> steps)
    {
        foreach (PathStep step in steps)
        {
            if (step.Member is { IsSecret: true })
                return true;
        }

        return false;
    }
}
