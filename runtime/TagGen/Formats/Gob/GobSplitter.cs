using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// Finds the values of a gob stream, and keeps the types that it defines. What is malformed is left to the reader.
/// </summary>
internal sealed class GobSplitter(Codec codec) : ItemSplitter
{
    /// <summary>How often a value that comes in many messages is measured again before the input has to double.</summary>
    private const int FreeAttempts = 64;

    private bool awaitsValue;
    private int attempts;
    private long leastHeld;

    public GobTypes Types { get; } = new();

    public override Split Next(ReadOnlySpan<byte> held, bool isFinal)
    {
        if (held.IsEmpty && isFinal && !awaitsValue)
            return Split.End;
        if (held.Length < leastHeld && !isFinal)
            return Split.Wait;

        var input = new GobInput(held, new Pass(PassOptions.None, codec.MaxDepth), Types) { OnlyMeasures = true };
        long id = input.OpenMessage() ? input.ReadInt() : 0;
        if (id < 0)
        {
            input.ReadDefinition(-id, mayReplace: true);
            awaitsValue = true;
            leastHeld = 0;
            return input.CloseMessage() && !input.Pass.IsStopped ? Split.Skip(input.Offset) : Split.Item(input.MessageEnd);
        }

        // A definition within an interface value ends the message, so only a walk tells where such a value ends.
        if (!input.Pass.IsStopped && (Types.HasInterfaces || id == (long)GobKind.Interface))
        {
            attempts++;
            input.Offset = 0;
            input.Skip(input.OpenValue(out _));
        }

        if (input.Awaited > codec.MaxBytes)
            return Split.Fail(0, $"a value is longer than MaxBytes ({codec.MaxBytes})", TagErrorKind.Limit);
        if (input.Awaited > 0 && !isFinal)
        {
            leastHeld = Math.Min(attempts > FreeAttempts ? held.Length * 2L : input.Awaited, codec.MaxBytes);
            return Split.Wait;
        }

        awaitsValue = false;
        attempts = 0;
        leastHeld = 0;
        return Split.Item(input.MessageEnd);
    }
}
