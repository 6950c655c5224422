# The score after the last participant is left over from an earlier, longer case.
/score\[participants + 1\] = 0;/d
