# A file that is not Unicode is read in the code page whose letters best fit one of these spellings.
# The first page wins a tie. Only words with accents depend on the choice, never a number.
windows-1250:
  - '[áäčďéíĺľňóôŕšťúýž]'                   # Slovak
  - '[áčďéěíňóřšťúůýž]'                     # Czech
  - '[ąćęłóśźż]|ń(?![aeiouáéíóú])'          # Polish
  - '[áéíóöőúüű]'                           # Hungarian
  - '[âîţ]|ă(?![oe])|(?<![0-9])ş(?![ .]*[0-9])'  # Romanian
  - '[čćđšž]'                               # Croatian, Slovene
windows-1252:
  # An accent in a place that is typical of the language counts twice, through the look-ahead.
  - '[áéíóúüºª]|(?=ñ[aeiouáéíóú])|ñ'        # Spanish
  - '[áàâçéêíóôúºª]|(?=[ãõ][oe])|[ãõ]'      # Portuguese
  - '(?<=[aeéi][rigsnv])(?=è[^aeiouí]+es?\b)|(?=ètre)|[àâçéèêëîïôûœ]'  # French
  - '(?<=[a-z]{3})(?=[àìòù]\b)|(?=\bsì\b)|[àèéìòù]'    # Italian
  - '[äöüß]'                                # German
  - '(?=[æø][^aeiouí])|[åæøäö]'             # Danish, Norwegian, Swedish
windows-1253:
  - '(?<![a-z])(?:(?<=[ά-ώ])[ά-ώ]|[ά-ώ](?=[ά-ώ]))(?![a-z])'  # Greek: a letter among its own kind
