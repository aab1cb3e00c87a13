"""Reads a cost table as JSON, and prints the median seconds of SciPy's solver on it, and the least cost."""
import json
import statistics
import sys
import timeit

import numpy
from scipy.optimize import linear_sum_assignment

costs = numpy.array(json.load(sys.stdin), dtype=float)
times = timeit.repeat(lambda: linear_sum_assignment(costs), number=1, repeat=7)
print(json.dumps([statistics.median(times), costs[linear_sum_assignment(costs)].sum()]))
