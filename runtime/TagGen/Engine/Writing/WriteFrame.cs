namespace TagGen.Engine;

/// <summary>What a writer wants back when a container closes: where it began, and the state of the one around it.</summary>
internal readonly record struct WriteFrame(int Start, int Saved = 0, long State = 0, object? Outer = null);
