"""python pipeline.py [wine.csv]: tunes a scikit-learn pipeline, and looks for wrong labels."""

import sys

import gbfrs
import pandas as pd
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import Pipeline
from sklearn.preprocessing import StandardScaler

wine = pd.read_csv(sys.argv[1] if len(sys.argv) > 1 else "wine.csv")
X, y = wine.drop(columns="class"), wine["class"]

# Inside a pipeline the features are chosen anew in each fold, so the score is an honest one.
pipeline = Pipeline(
    [
        ("select", gbfrs.GbfrsSelector()),
        ("scale", StandardScaler()),
        ("predict", LogisticRegression()),
    ]
)
search = GridSearchCV(pipeline, {"select__features": [2, 4, 6]}).fit(X, y)
selection = search.best_estimator_["select"].selection_
print(selection)
print(f"\nAccuracy in cross-validation: {search.best_score_:.3f}\n")

print(gbfrs.suspects(X, y, selection=selection, worst=3).to_pandas())
