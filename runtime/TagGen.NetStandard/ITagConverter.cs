namespace TagGen;

/// <summary>Lets a converter compile. Its two static methods can be part of an interface only from .NET 10 on.</summary>
/// <typeparam name="TValue">The member's type.</typeparam>
/// <typeparam name="TWire">Any supported type.</typeparam>
public interface ITagConverter<TValue, TWire>;
