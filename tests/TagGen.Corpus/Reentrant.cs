namespace TagGen.Corpus;

/// <summary>Has a converter that runs whatever a test wants, in the middle of a codec's work.</summary>
[Tagged]
public sealed partial record Reentrant(
    [Tag(Proto = "1")] string Before, [Tag(Proto = "2", Converter = typeof(Reentrant.Interrupting))] int Middle,
    [Tag(Proto = "3")] string After)
{
    public static AsyncLocal<Action?> Interruption { get; } = new();

    public readonly struct Interrupting : ITagConverter<int, long>
    {
        public static long ToWire(int value)
        {
            Interruption.Value?.Invoke();
            return value;
        }

        public static int FromWire(long wire)
        {
            Interruption.Value?.Invoke();
            return (int)wire;
        }
    }
}
