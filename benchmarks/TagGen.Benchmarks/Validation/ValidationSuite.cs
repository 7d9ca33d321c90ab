using System.ComponentModel.DataAnnotations;
using FluentValidation;
using TagGen.CompilerServices;

namespace TagGen.Benchmarks;

/// <summary>Ten rules on a valid object.</summary>
public sealed class ValidationSuite : ISuite
{
    private static bool verdict;

    public IEnumerable<Race> Races()
    {
        var applicant = new Applicant
        {
            Name = "Ada Lovelace",
            Email = "ada.lovelace@example.com",
            Age = 36,
            Country = "GB",
            Tags = ["maths"]
        };
        var fluent = new ApplicantValidator();
        yield return new Race(
            "validate",
            "ten rules",
            () => verdict = applicant.Validate().Count == 0,
            new Entrant("FluentValidation", () => verdict = fluent.Validate(applicant).IsValid),
            new Entrant(
                "DataAnnotations",
                () => verdict = Validator.TryValidateObject(
                    applicant, new ValidationContext(applicant), null, validateAllProperties: true)),
            new Entrant("by hand", () => verdict = ByHand(applicant), IsReference: true));
        if (!verdict && !applicant.IsValid())
            throw new InvalidOperationException("The applicant must be valid.");
    }

    // The peers only look for an @. The hand-written checks use TagGen's test for an address, so that they are the same checks.
    private static bool ByHand(Applicant applicant) =>
        applicant.Name is { Length: >= 2 and <= 40 } && !string.IsNullOrEmpty(applicant.Email)
            && TextRules.IsEmail(applicant.Email)
        && applicant.Age is >= 18 and <= 120 && applicant.Country is { Length: 2 } && applicant.Tags is { Count: >= 1 and <= 10 };

    private sealed class ApplicantValidator : AbstractValidator<Applicant>
    {
        public ApplicantValidator()
        {
            RuleFor(applicant => applicant.Name).NotEmpty().Length(2, 40);
            RuleFor(applicant => applicant.Email).NotEmpty().EmailAddress();
            RuleFor(applicant => applicant.Age).InclusiveBetween(18, 120);
            RuleFor(applicant => applicant.Country).Length(2);
            RuleFor(applicant => applicant.Tags.Count).InclusiveBetween(1, 10);
        }
    }
}

[Tagged]
public sealed partial class Applicant
{
    [Tag(Validate = "required,min=2,max=40"), Required, Length(2, 40)] public string Name { get; set; } = "";
    [Tag(Validate = "required,email"), Required, EmailAddress] public string Email { get; set; } = "";
    [Tag(Validate = "gte=18,lte=120"), Range(18, 120)] public int Age { get; set; }
    [Tag(Validate = "len=2"), Length(2, 2)] public string Country { get; set; } = "";
    [Tag(Validate = "min=1,max=10"), Length(1, 10)] public List<string> Tags { get; set; } = [];
}
