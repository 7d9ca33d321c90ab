namespace TagGen;

/// <summary>A member that may be absent, which is not the same as null. An absent member is not written.</summary>
public readonly struct Optional<T> : IEquatable<Optional<T>>, IOptional
{
    private readonly T value;

    /// <summary>Holds a value, which may be null.</summary>
    public Optional(T value)
    {
        this.value = value;
        HasValue = true;
    }

    /// <summary>Whether the member is present.</summary>
    public bool HasValue { get; }

    /// <summary>The value.</summary>
    /// <exception cref="InvalidOperationException">The member is absent.</exception>
    public T Value => HasValue ? value : throw new InvalidOperationException("The optional value is absent.");

    object? IOptional.Boxed => value;

    /// <summary>Holds a value.</summary>
    public static implicit operator Optional<T>(T value) => new(value);

    /// <summary>Whether both are absent, or hold equal values.</summary>
    public static bool operator ==(Optional<T> left, Optional<T> right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Optional<T> left, Optional<T> right) => !left.Equals(right);

    /// <summary>The value, or <c>default</c> when absent.</summary>
    public T? GetValueOrDefault() => value;

    /// <summary>The value, or <paramref name="fallback"/> when absent.</summary>
    public T GetValueOrDefault(T fallback) => HasValue ? value : fallback;

    /// <inheritdoc/>
    public bool Equals(Optional<T> other) => HasValue == other.HasValue && EqualityComparer<T>.Default.Equals(value, other.value);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Optional<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (HasValue, value).GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => HasValue ? value?.ToString() ?? "null" : "absent";
}

/// <summary>An <see cref="Optional{T}"/> of any type.</summary>
internal interface IOptional
{
    object? Boxed { get; }
}
