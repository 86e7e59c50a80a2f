"""Reads documents as one line of JSON. Then, for each further line, prints the milliseconds that k-means takes."""

import json
import sys
import time

from sklearn.cluster import KMeans
from sklearn.decomposition import PCA
from sklearn.feature_extraction.text import TfidfVectorizer


def cluster(documents: list[str]) -> None:
    vectors = TfidfVectorizer(stop_words="english").fit_transform(documents)
    points = PCA(n_components=2, svd_solver="arpack").fit_transform(vectors)
    KMeans(n_clusters=3, n_init=1).fit(points)


given: list[str] = json.loads(sys.stdin.readline())
for _ in sys.stdin:
    start = time.perf_counter()
    cluster(given)
    print(1000 * (time.perf_counter() - start), flush=True)
