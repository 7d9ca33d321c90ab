using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;
using TagGen.Engine;
using TagGen.Formats.Json;

namespace TagGen.CompilerServices;

/// <summary>
/// Reads the keys of an object that do not come as the type declares them: in another order or case, or unknown.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct JsonMembers
{
    private readonly JsonKeys keys;
    private readonly string? discriminator;
    private bool awaitsDiscriminator;
    private JsonKey? expected;

    /// <summary>Goes on where the members in their own order have ended.</summary>
    /// <param name="json">The input.</param>
    /// <param name="start">Where the type's code began to read.</param>
    /// <param name="type">The type.</param>
    /// <param name="seen">One bit for each member that was read.</param>
    /// <param name="discriminator">For a union's case: the key that named it.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public JsonMembers(scoped ref JsonInput json, int start, ValueInfo type, ulong seen, string? discriminator)
    {
        keys = JsonKeys.Of(type);
        this.discriminator = discriminator;
        awaitsDiscriminator = discriminator is not null && json.At(start) == '{';
        expected = keys.After(seen);
        Seen = seen;
    }

    /// <summary>One bit for each member that was read.</summary>
    public ulong Seen { readonly get; private set; }

    /// <summary>The position in the type's table of the member that comes next.</summary>
    public int Index { readonly get; private set; }

    /// <summary>Where that member's value is, or at the end the closing brace. It is negative after a failure.</summary>
    public int At { readonly get; private set; }

    /// <summary>Moves to the next member that is to be read.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool MoveNext(scoped ref JsonInput json, int at)
    {
        bool isCaseSensitive = (json.Options & PassOptions.CaseSensitive) != 0 || keys.AreExact;
        while (json.At(at) == '"')
        {
            JsonKey? key = expected;
            if (key is not null && !isCaseSensitive && key.IsAt(json.Text, at))
                at += key.Length;
            else if ((at = Find(ref json, at, isCaseSensitive, out key)) < 0)
                break;

            if (key is { IsInline: true })
            {
                Seen |= key.Bit;
                at = json.Skip(at);
                continue;
            }

            if (key is not { IsRead: true } || (json.IsLenient && !key.HoldsNull && json.Begin(ref at) == 'n'))
            {
                expected = key is null ? expected : key.Next;
                at = json.Skip(at);
                continue;
            }

            if ((Seen & key.Bit) != 0)
            {
                At = JsonInput.Failed;
                return false;
            }

            Seen |= key.Bit;
            Index = key.Index;
            At = at;
            expected = key.Next;
            return true;
        }

        ulong required = (json.Options & PassOptions.RequireAll) == 0 ? keys.Required : keys.Expected;
        At = json.At(at) == '}' && (Seen & required) == required ? at : JsonInput.Failed;
        return false;
    }

    /// <summary>Gives the position after the key's colon. The key is null if no member has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(scoped ref JsonInput json, int at, bool isCaseSensitive, out JsonKey? key)
    {
        int end = JsonStrings.SkipPlain(json.Text, at + 1);
        ReadOnlySpan<byte> name = json.At(end) == '"' ? json.Text[(at + 1)..end++] : Unescaped(ref json, at, out end);
        key = keys.Find(name, isCaseSensitive);
        bool isWelcome = key is not null || (discriminator is null && !keys.RejectsUnknown(json.Options))
            || IsWelcomeInCase(name, json.Options);
        return isWelcome ? json.AfterKey(end) : JsonInput.Failed;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Unescaped(scoped ref JsonInput json, int at, out int end)
    {
        end = JsonString.ReadAlone(ref json, at, out string name);
        return Encoding.UTF8.GetBytes(name);
    }

    private bool IsWelcomeInCase(scoped ReadOnlySpan<byte> name, PassOptions options)
    {
        if (discriminator is null || !Ascii.EqualsIgnoreCase(name, discriminator))
            return !keys.RejectsUnknown(options);

        bool isFirst = awaitsDiscriminator && Ascii.Equals(name, discriminator);
        awaitsDiscriminator = false;
        return isFirst;
    }
}
