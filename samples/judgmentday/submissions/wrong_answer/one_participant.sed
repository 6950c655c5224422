# A case with one participant is taken to need no flow.
s/while (augment/while (participants > 1 \&\& augment/
